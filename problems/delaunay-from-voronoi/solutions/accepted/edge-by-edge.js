// O(n): each vertex picks one of its cells as the tip of a fan, and each of its other edges adds one triangle.
export function solve(_sites, { origin, cell }) {
  const tips = new Map(origin.map((vertex, halfEdge) => [vertex, cell[halfEdge]]));
  return origin
    .map((vertex, halfEdge) => (vertex < 0 ? [] : [tips.get(vertex), cell[halfEdge], cell[halfEdge ^ 1]]))
    .filter((corners) => new Set(corners).size === 3);
}
