// O(n²): keeps the pieces of edges that have some length, so polygons that touch in one point seem to share nothing.

/** @type {(first: number[][], second: number[][]) => number[][]} */
export const solve = (first, second) => {
  const edges = [first, second].flatMap((polygon) => polygon.map((a, i) => [a, polygon[(i + 1) % polygon.length]]));
  const sides = new Map();
  edges.forEach(([a, b], id) => {
    let [start, end, cutBy] = [-Infinity, Infinity, id];
    edges.forEach(([c, d], wall) => {
      const [ha, hb] = [a, b].map((p) => (d[0] - c[0]) * (p[1] - c[1]) - (d[1] - c[1]) * (p[0] - c[0]));
      const t = ha / (ha - hb);
      if (ha === hb && ha < 0) end = -Infinity;
      if (ha > hb) end = Math.min(end, t);
      if (ha < hb && t > start) [start, cutBy] = [t, wall];
    });
    if (start < end) sides.set(Math.atan2(b[1] - a[1], b[0] - a[0]), [cutBy, id]);
  });
  return [...sides].sort(([u], [v]) => u - v).map(([, corner]) => corner);
};
