import { orient3d, type Point3 } from "geojudge";

/** The points on the plane z = ax + by + c, and those on one side of it. */
interface HalfSpace {
  plane: Point3;
  side: "above" | "below";
}

/** Returns what the half-spaces have in common, and the indices of those that carry its faces. */
export function solve(halfSpaces: HalfSpace[]): { kind: "empty" | "bounded" | "unbounded"; faces: number[] } {
  return { kind: "empty", faces: [] };
}
