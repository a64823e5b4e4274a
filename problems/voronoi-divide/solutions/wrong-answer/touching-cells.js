// Takes any two sites on an empty circle for neighbours, though their cells may touch in one point only.
import { inCircle, orient2d } from "geojudge";

export function solve(sites) {
  const isEmpty = (a, b, c) => sites.every((d) => inCircle(a, b, c, d) * orient2d(a, b, c) <= 0);
  const inDisc = (a, b, p) => (a[0] - p[0]) * (b[0] - p[0]) + (a[1] - p[1]) * (b[1] - p[1]) < 0;
  const touch = (a, b) =>
    !sites.some((p) => inDisc(a, b, p)) || sites.some((c) => orient2d(a, b, c) !== 0 && isEmpty(a, b, c));
  return sites.map((a) => {
    const angle = (j) => Math.atan2(sites[j][1] - a[1], sites[j][0] - a[0]);
    return [...sites.keys()].filter((j) => sites[j] !== a && touch(a, sites[j])).sort((i, j) => angle(i) - angle(j));
  });
}
