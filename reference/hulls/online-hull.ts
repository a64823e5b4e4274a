import { SortedSet } from "../library/sorted-set.ts";
import type { Point } from "../library/types.ts";
import { compareXY, cross } from "../plane.ts";

/**
 * The lower chain of a growing set of points.
 *
 * Invariant: `corners` holds the chain's strict corners, from the least point by x, then y, to the greatest.
 */
class LowerChain {
  readonly corners = new SortedSet<Point>(compareXY);

  add(p: Point): void {
    const left = this.corners.floor(p);
    const right = this.corners.ceiling(p);
    if (left && right && cross(left, right, p) >= 0) return;
    this.trimToTangent(p, left, -1);
    this.trimToTangent(p, right, 1);
    this.corners.add(p);
  }

  /** Deletes the corners between p and its tangent, to the left (-1) or the right (1). Each is deleted only once. */
  private trimToTangent(p: Point, neighbour: Point | undefined, direction: -1 | 1): void {
    for (let corner = neighbour; corner; ) {
      const beyond = direction < 0 ? this.corners.lower(corner) : this.corners.higher(corner);
      if (!beyond || direction * cross(p, corner, beyond) > 0) return;
      this.corners.delete(corner);
      corner = beyond;
    }
  }
}

/** A hull whose `add` returns the number of strict corners so far, in amortised O(log n). */
export function onlineHull(): { add(p: Point): number } {
  const lower = new LowerChain();
  // A half turn about the origin makes the upper chain a lower one.
  const upper = new LowerChain();
  return {
    add(p: Point): number {
      lower.add(p);
      upper.add([-p[0], -p[1]]);
      // The chains share both ends, which are one point at first.
      return Math.max(1, lower.corners.size + upper.corners.size - 2);
    },
  };
}
