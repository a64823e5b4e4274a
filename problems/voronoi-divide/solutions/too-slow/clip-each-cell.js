// O(n²) while cells have few sides: starts each cell as the whole plane and clips it by every other site.
import { inCircle } from "geojudge";

// Too far away to part two real neighbours. The library's predicates stay exact out there.
const FAR = 2 ** 80;
const GUARDS = [
  [-FAR, -0.9 * FAR],
  [FAR, -0.7 * FAR],
  [0.1 * FAR, FAR],
];

/** The neighbours of a site among all the points, counter-clockwise. The first three points are the guards. */
function clipCell(site, points) {
  let ring = [0, 1, 2];
  for (let other = 3; other < points.length; other++) {
    if (points[other] === site) continue;
    // Corner i of the cell lies between the sides of ring[i] and the next. Positive means that it is cut off.
    const lost = ring.map((a, i) => inCircle(site, points[a], points[ring[(i + 1) % ring.length]], points[other]));
    if (!lost.includes(1)) continue;
    const kept = [];
    ring.forEach((a, i) => {
      if (lost.at(i - 1) < 0 || lost[i] < 0) kept.push(a);
      if (lost.at(i - 1) < 0 && lost[i] >= 0) kept.push(other);
    });
    ring = kept;
  }
  return ring.filter((a) => a >= 3).map((a) => a - 3);
}

export function solve(sites) {
  const points = [...GUARDS, ...sites];
  return sites.map((site) => clipCell(site, points));
}
