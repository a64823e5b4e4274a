// Short ways to write samples down.
import type { Segment } from "../../reference/library/types.ts";

/** "0,1 4,2" is [[0, 1], [4, 2]]: points, or edges by the indices of their ends. */
export const pairs = (text: string): [number, number][] =>
  (text.match(/\S+/g) ?? []).map((pair) => pair.split(",").map(Number) as [number, number]);

/** The segments along each path: "0,0 1,1 2,0" is two of them. */
export const paths = (...texts: string[]): Segment[] =>
  texts.map(pairs).flatMap((points) => points.slice(1).map((end, at): Segment => [points[at], end]));
