// Points and axis-parallel boxes in any dimension.

export type Coordinates = readonly number[];

/** A closed box: the low corner's coordinates, then the high corner's. An interval and a `Rect` are boxes too. */
export type Box = readonly number[];

export function contains(box: Box, point: Coordinates): boolean {
  for (let axis = 0; axis < point.length; axis++) {
    if (point[axis] < box[axis] || point[axis] > box[axis + point.length]) return false;
  }
  return true;
}

/** The different values that the boxes' sides take on one axis, ascending. */
export function sidesOn(boxes: readonly Box[], axis: number): number[] {
  const sides = boxes.flatMap((box) => [box[axis], box[axis + box.length / 2]]);
  return [...new Set(sides)].sort((a, b) => a - b);
}
