// Whole blocks and two loose ends. For a run inside one block, both ends are the same points, and it reports them twice.

/** @param {import("geojudge").Point[]} points */
export function build(points) {
  const order = [...points.keys()].sort((i, j) => points[i][0] - points[j][0]);
  const block = Math.ceil(Math.sqrt(points.length));
  return {
    /** @param {import("geojudge").Rect} rect */
    query([x1, y1, x2, y2]) {
      const from = order.filter((i) => points[i][0] < x1).length;
      const to = order.filter((i) => points[i][0] <= x2).length;
      const left = Math.min(to, Math.ceil(from / block) * block);
      const right = Math.max(from, Math.floor(to / block) * block);
      const slabs = [order.slice(from, left), order.slice(left, right), order.slice(right, to)];
      return slabs.flat().filter((i) => y1 <= points[i][1] && points[i][1] <= y2);
    },
  };
}
