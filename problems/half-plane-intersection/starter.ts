import { orient2d, orient3d, type Segment } from "geojudge";

interface Intersection {
  kind: "empty" | "bounded" | "unbounded";
  /** The lines that carry an edge, in any order. */
  edges: number[];
}

/** Each line [a, b] stands for the points on it and on its left, as you look from a to b. */
export function solve(lines: Segment[]): Intersection {
  return { kind: "empty", edges: [] };
}
