// Walks round each vertex, and cuts the polygon of its sites in halves: O(n).

export function solve(_sites, { origin, next, cell }) {
  const triangles = [];
  for (const [vertex, start] of new Map(origin.map((v, h) => [v, h]))) {
    if (vertex < 0) continue;
    const ring = [cell[start]];
    for (let h = next[start ^ 1]; h !== start; h = next[h ^ 1]) ring.push(cell[h]);
    const cut = (i, j) => {
      if (j - i < 2) return;
      const mid = (i + j) >> 1;
      triangles.push([ring[i], ring[mid], ring[j]]);
      cut(i, mid);
      cut(mid, j);
    };
    cut(0, ring.length - 1);
  }
  return triangles;
}
