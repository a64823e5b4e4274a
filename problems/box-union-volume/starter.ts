type Box = readonly [x1: number, y1: number, z1: number, x2: number, y2: number, z2: number];

/** Returns the volume covered by at least one box. */
export function solve(boxes: Box[]): number {
  return 0;
}
