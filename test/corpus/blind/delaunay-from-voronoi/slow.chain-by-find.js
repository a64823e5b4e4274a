// Groups half-edges by vertex and chains each group by linear search. O(n^2).
// With all n sites on one circle there is a single group of n half-edges, searched n times.

export function solve(sites, { origin, cell }) {
  const groups = [];
  origin.forEach((vertex, h) => {
    if (vertex >= 0) (groups[vertex] ??= []).push(h);
  });
  const triangles = [];
  for (const group of groups) {
    const apex = cell[group[0]];
    let site = cell[group[0] ^ 1];
    for (let i = 2; i < group.length; i++) {
      const following = cell[group.find((h) => cell[h] === site) ^ 1];
      triangles.push([apex, site, following]);
      site = following;
    }
  }
  return triangles;
}
