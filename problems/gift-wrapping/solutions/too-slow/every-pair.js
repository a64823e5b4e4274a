// O(n³) at worst and at least n² always: a pair is an edge if no point lies right of it or beyond its ends.

/** @param {number[][]} points */
export function solve(points) {
  const distinct = [...new Map(points.map((point, i) => [`${point}`, i])).values()];
  /** @type {Map<number, number>} */
  const successor = new Map();
  for (const i of distinct) {
    for (const j of distinct) {
      const [a, b] = [points[i], points[j]];
      const isEdge = points.every((p) => {
        const side = (b[0] - a[0]) * (p[1] - a[1]) - (b[1] - a[1]) * (p[0] - a[0]);
        return side > 0 || (side === 0 && (a[0] - p[0]) * (b[0] - p[0]) + (a[1] - p[1]) * (b[1] - p[1]) <= 0);
      });
      if (isEdge) successor.set(i, j);
    }
  }
  const [start] = successor.keys();
  const hull = [start];
  for (let i = successor.get(start); i !== undefined && i !== start; i = successor.get(i)) hull.push(i);
  return hull;
}
