// Places a label inside a face.
import type { Point } from "../../reference/library/types.ts";
import { cross, dot, squaredDistance } from "../../reference/plane.ts";
import { draw, type Figure, type Role } from "../kit/figure.ts";

const SAMPLES_A_SIDE = 16;
/** A face with more corners gets no label. */
const MOST_LABELLED_CORNERS = 60;

/** The distance from the nearest side, negative outside the rings. */
function clearance(rings: readonly Point[][], p: Point): number {
  let [sign, nearest] = [-1, Number.POSITIVE_INFINITY];
  for (const ring of rings) {
    for (const [at, a] of ring.entries()) {
      const b = ring[(at + 1) % ring.length];
      if (a[1] > p[1] !== b[1] > p[1] && cross(a, b, p) > 0 === b[1] > a[1]) sign = -sign;
      const share = Math.max(0, Math.min(1, dot(a, b, p) / (squaredDistance(a, b) || 1)));
      nearest = Math.min(nearest, Math.hypot(...[0, 1].map((axis) => a[axis] + share * (b[axis] - a[axis]) - p[axis])));
    }
  }
  return sign * nearest;
}

/** The mean of the corners may lie in a hole or a bay, so a label goes to the roomiest point of a coarse grid. */
function labelSpot(rings: readonly Point[][]): Point {
  const [xs, ys] = [0, 1].map((axis) => {
    const values = rings[0].map((corner) => corner[axis]);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    return Array.from({ length: SAMPLES_A_SIDE }, (_, step) => low + ((high - low) * step) / SAMPLES_A_SIDE);
  });
  const spots = xs.flatMap((x) => ys.map((y) => ({ at: [x, y] as const, room: clearance(rings, [x, y]) })));
  return spots.reduce((best, spot) => (spot.room > best.room ? spot : best)).at;
}

/** The text at a place inside the face with these rings. */
export function labelFace(rings: readonly Point[][], text: string, role: Role): Figure {
  const corners = rings.flat().length;
  return corners > 0 && corners <= MOST_LABELLED_CORNERS ? [draw.text(labelSpot(rings), text, role)] : [];
}
