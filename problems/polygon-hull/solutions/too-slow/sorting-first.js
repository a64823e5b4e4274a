// O(n log n): forgets the order of the boundary and sorts the vertices.

/** @typedef {{ x: number, y: number, id: number }} Vertex */

/** @type {(chain: Vertex[], c: Vertex) => Vertex[]} */
const extend = (chain, c) => {
  while (chain.length > 1) {
    const [a, b] = [chain[chain.length - 2], chain[chain.length - 1]];
    if ((b.x - a.x) * (c.y - a.y) > (b.y - a.y) * (c.x - a.x)) break;
    chain.pop();
  }
  chain.push(c);
  return chain;
};

/** @param {number[][]} polygon */
export function solve(polygon) {
  const sorted = polygon.map(([x, y], id) => ({ x, y, id })).sort((a, b) => a.x - b.x || a.y - b.y);
  return [sorted.reduce(extend, []), sorted.reduceRight(extend, [])].flatMap((c) => c.slice(1).map(({ id }) => id));
}
