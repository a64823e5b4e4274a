// Turns round each vertex, finding a half-edge's predecessor by walking round its cell (or by indexOf if the
// cell is unbounded). O(n^2): a hub inside a ring of n - 1 sites has a cell of n - 1 edges, walked once for each vertex.

export function solve(sites, { origin, next, cell }) {
  const previous = (h) => {
    let g = h;
    while (g !== -1 && next[g] !== h) g = next[g];
    return g === -1 ? next.indexOf(h) : g;
  };
  const done = new Set([-1]);
  const triangles = [];
  origin.forEach((vertex, start) => {
    if (done.has(vertex)) return;
    done.add(vertex);
    let h = previous(start) ^ 1;
    for (let g = previous(h) ^ 1; g !== start; g = previous(g) ^ 1) {
      triangles.push([cell[start], cell[h], cell[g]]);
      h = g;
    }
  });
  return triangles;
}
