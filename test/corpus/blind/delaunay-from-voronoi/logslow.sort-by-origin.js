// Sorts the half-edges by origin and fans each run. O(n log n).
// Random sites with the edges in random order force it: the sort compares 6n shuffled keys.

export function solve(sites, { origin, cell }) {
  const edges = origin.map((_, h) => h).filter((h) => origin[h] >= 0);
  edges.sort((g, h) => origin[g] - origin[h]);
  const triangles = [];
  let apex = -1;
  edges.forEach((h, i) => {
    if (i === 0 || origin[h] !== origin[edges[i - 1]]) apex = cell[h];
    else if (cell[h ^ 1] !== apex) triangles.push([apex, cell[h], cell[h ^ 1]]);
  });
  return triangles;
}
