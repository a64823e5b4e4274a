// O(n²) while faces have few edges, and O(n³) at worst: cuts each plane down by all the others, and sees what is left.
import { orient3d, type Point3 } from "geojudge";

/** Three planes that win only far away. They bound every face, counter-clockwise. */
const FENCE: Point3[] = [
  [1e10, 0, -1e30],
  [0, 1e10, -1e30],
  [-1e10, -1e10, -1e30],
];

function carriesFace(index: number, planes: Point3[]): boolean {
  const own = planes[index];
  // The face is the cycle of the planes that bound it. Corner k lies between bounds k and k + 1.
  let bounds = FENCE;
  for (const [at, other] of planes.entries()) {
    if (other.every((value, axis) => value === own[axis])) {
      if (at < index) return false;
      continue;
    }
    const cycle = bounds;
    const covered = cycle.map((bound, k) => orient3d(own, bound, cycle[(k + 1) % cycle.length], other));
    if (!covered.includes(-1)) return false;
    if (!covered.includes(1)) continue;
    bounds = cycle.flatMap((bound, k) => {
      if (covered[k] < 0) return [bound];
      return covered.at(k - 1) === -1 ? [bound, other] : [];
    });
  }
  return true;
}

export const solve = (planes: Point3[]): number[] => [...planes.keys()].filter((index) => carriesFace(index, planes));
