// Traces the cycles well, but takes every piece of the graph to float in the unbounded face.

/**
 * @param {number[][]} points
 * @param {number[][]} edges
 */
export function solve(points, edges) {
  const tails = edges.flat().map((end) => points[end]);
  const angles = tails.map(([x, y], h) => Math.atan2(tails[h ^ 1][1] - y, tails[h ^ 1][0] - x));
  const next = tails.map((_, h) => {
    const fan = [...tails.keys()].filter((g) => tails[g] === tails[h ^ 1]).sort((f, g) => angles[f] - angles[g]);
    return fan[(fan.indexOf(h ^ 1) || fan.length) - 1];
  });
  const face = tails.map(() => -1);
  const [outers, holes] = /** @type {number[][]} */ ([[], []]);
  for (const start of tails.keys()) {
    if (face[start] >= 0) continue;
    const cycle = [start];
    for (let h = next[start]; h !== start; h = next[h]) cycle.push(h);
    const area = cycle.reduce((sum, h) => sum + tails[h][0] * tails[h ^ 1][1] - tails[h][1] * tails[h ^ 1][0], 0);
    (area > 0 ? outers : holes).push(start);
    for (const h of cycle) face[h] = area > 0 ? outers.length : 0;
  }
  return { next, face, faces: [{ outer: null, holes }, ...outers.map((outer) => ({ outer, holes: [] }))] };
}
