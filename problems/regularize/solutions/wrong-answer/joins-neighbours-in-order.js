// Joins a point that lacks an edge to its neighbour in the order, whatever lies between them.

/**
 * @param {number[][]} points
 * @param {number[][]} edges
 */
export function solve(points, edges) {
  const order = [...points.keys()].sort((i, j) => points[i][1] - points[j][1] || points[i][0] - points[j][0]);
  const ranked = edges.map((ends) => ends.map((end) => order.indexOf(end)));
  const hasUp = new Set(ranked.map((ends) => Math.min(...ends)));
  const hasDown = new Set(ranked.map((ends) => Math.max(...ends)));
  return order.slice(1).flatMap((point, at) => (hasUp.has(at) && hasDown.has(at + 1) ? [] : [[order[at], point]]));
}
