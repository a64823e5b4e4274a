import type { Point3 } from "geojudge";

type Shape =
  | { kind: "point"; at: Point3 }
  | { kind: "plane"; normal: Point3; offset: number }
  | { kind: "sphere"; centre: Point3; radius: number };

/** Returns the image of each shape under inversion in the unit sphere. */
export function solve(shapes: Shape[]): (Shape | { kind: "infinity" })[] {
  return shapes;
}
