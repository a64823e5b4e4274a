// O(nh): walks round the net, and looks at every point for each step.

/** @param {number[][]} points */
export function solve(points) {
  const [startX, startY] = points.reduce((p, q) => (q[1] < p[1] || (q[1] === p[1] && q[0] < p[0]) ? q : p));
  let [x, y, total] = [startX, startY, 0];
  do {
    let [dx, dy] = [0, 0];
    for (const point of points) {
      const u = point[0] - x;
      const v = point[1] - y;
      if (dx * v < dy * u || (dx * v === dy * u && u * u + v * v > dx * dx + dy * dy)) [dx, dy] = [u, v];
    }
    [x, y, total] = [x + dx, y + dy, total + Math.hypot(dx, dy)];
  } while (x !== startX || y !== startY);
  return total;
}
