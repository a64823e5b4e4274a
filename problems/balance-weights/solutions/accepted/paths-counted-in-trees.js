// O(n): one path through each edge. All leave a point by its first edge, so recursion counts them without walking them.

/**
 * @param {unknown[]} points
 * @param {number[][]} edges
 * @param {number[][]} up
 * @param {number[][]} down
 */
export function solve(points, edges, up, down) {
  const weights = edges.map(() => 1);

  /**
   * How many paths come to v along its `arriving` edges.
   * @type {(v: number, arriving: number[][], onward: number[][]) => number}
   */
  const gather = (v, arriving, onward) =>
    arriving[v].reduce((paths, edge) => {
      const from = edges[edge][0] + edges[edge][1] - v;
      const passing = onward[from][0] === edge ? gather(from, arriving, onward) : 0;
      weights[edge] += passing;
      return paths + passing + 1;
    }, 0);

  gather(points.length - 1, down, up);
  gather(0, up, down);
  return weights;
}
