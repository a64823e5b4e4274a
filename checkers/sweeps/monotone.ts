import type { Point } from "../../reference/library/types.ts";
import { cross, samePoint } from "../../reference/plane.ts";
import { compareYX } from "../../reference/subdivisions/graph.ts";

/** A vertex that repeats the one before it, that is a second valley, or that isn't clear of the opposite chain. */
export interface Flaw {
  kind: "repeat" | "valley" | "side";
  vertex: number;
}

/** What keeps three or more points from being a simple counter-clockwise polygon, monotone in (y, x) order. O(n). */
export function findFlaw(polygon: readonly Point[]): Flaw | undefined {
  const n = polygon.length;
  const at = (index: number): Point => polygon[(index + n) % n];
  const repeat = polygon.findIndex((point, index) => samePoint(point, at(index - 1)));
  if (repeat >= 0) return { kind: "repeat", vertex: repeat };
  const isValley = (index: number): boolean =>
    compareYX(at(index), at(index - 1)) < 0 && compareYX(at(index), at(index + 1)) < 0;
  const [lowest, second] = [...polygon.keys()].filter(isValley);
  if (second !== undefined) return { kind: "valley", vertex: second };

  // Climb both chains. The lower of the two next vertices is level with the other chain's current edge.
  for (let [left, right] = [lowest - 1, lowest + 1]; right - left < n; ) {
    if (compareYX(at(left), at(right)) < 0) {
      if (cross(at(right - 1), at(right), at(left)) <= 0) return { kind: "side", vertex: (left + n) % n };
      left--;
    } else {
      if (cross(at(left + 1), at(left), at(right)) >= 0) return { kind: "side", vertex: right % n };
      right++;
    }
  }
}
