// Groups half-edges by origin with two fixed passes of a base-256 radix sort, and fans each run. O(n).

export function solve(sites, { origin, cell }) {
  let edges = origin.map((_, h) => h).filter((h) => origin[h] >= 0);
  for (const shift of [0, 8]) {
    const buckets = Array.from({ length: 256 }, () => []);
    for (const h of edges) buckets[(origin[h] >> shift) & 255].push(h);
    edges = buckets.flat();
  }
  const triangles = [];
  let apex = -1;
  edges.forEach((h, i) => {
    if (i === 0 || origin[h] !== origin[edges[i - 1]]) apex = cell[h];
    else if (cell[h ^ 1] !== apex) triangles.push([apex, cell[h], cell[h ^ 1]]);
  });
  return triangles;
}
