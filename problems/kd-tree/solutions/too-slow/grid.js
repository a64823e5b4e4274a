// O(n) a call: a uniform grid of √n by √n cells. It is O(√n + k) only while the points are evenly spread.

/** @param {import("geojudge").Point[]} points */
export function build(points) {
  const side = Math.ceil(Math.sqrt(points.length));
  const [column, row] = [0, 1].map((axis) => {
    const values = points.map((p) => p[axis]);
    const least = Math.min(...values);
    const width = (Math.max(...values) - least + 1) / side;
    return (/** @type {number} */ v) => Math.min(side - 1, Math.max(0, Math.floor((v - least) / width)));
  });
  const cells = Map.groupBy(points.keys(), (i) => column(points[i][0]) * side + row(points[i][1]));
  return {
    /** @param {import("geojudge").Rect} rect */
    query([x1, y1, x2, y2]) {
      const hits = [];
      for (let c = column(x1), lastColumn = column(x2); c <= lastColumn; c++) {
        for (let r = row(y1), lastRow = row(y2); r <= lastRow; r++) {
          for (const i of cells.get(c * side + r) ?? []) {
            if (points[i][0] >= x1 && points[i][0] <= x2 && points[i][1] >= y1 && points[i][1] <= y2) hits.push(i);
          }
        }
      }
      return hits;
    },
  };
}
