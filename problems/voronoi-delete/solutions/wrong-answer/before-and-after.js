// Compares the diagram of the site's neighbours with and without it. But two of them may seem neighbours in both,
// though a site further out had left them only a point in common.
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

export function build(sites) {
  const present = new Set(sites.keys());
  const neighbours = (id, among) =>
    clipCell(sites[id], [...GUARDS, ...among.map((i) => sites[i])]).map((i) => among[i]);
  return {
    remove(site) {
      present.delete(site);
      const heirs = neighbours(site, [...present]);
      return heirs.flatMap((a) => {
        const before = neighbours(a, [...heirs, site]);
        return neighbours(a, heirs)
          .filter((b) => a < b && !before.includes(b))
          .map((b) => [a, b]);
      });
    },
  };
}
