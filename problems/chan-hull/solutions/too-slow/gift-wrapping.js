// O(nh): every point is a candidate for every corner.

/** @param {number[][]} points */
export function solve(points) {
  const xs = Float64Array.from(points, (point) => point[0]);
  const ys = Float64Array.from(points, (point) => point[1]);
  let at = 0;
  for (let i = 1; i < xs.length; i++) if ((xs[i] - xs[at] || ys[i] - ys[at]) < 0) at = i;
  const hull = [];
  do {
    hull.push(at);
    const [x, y] = points[at];
    for (let i = 0; i < xs.length; i++) {
      const side = (xs[at] - x) * (ys[i] - y) - (ys[at] - y) * (xs[i] - x);
      if (side < 0 || (side === 0 && (xs[i] - x) ** 2 + (ys[i] - y) ** 2 > (xs[at] - x) ** 2 + (ys[at] - y) ** 2))
        at = i;
    }
  } while (xs[at] !== xs[hull[0]] || ys[at] !== ys[hull[0]]);
  return hull;
}
