// Answers in doubles first (rounding is monotone, so only ties are in doubt), then redoes the ties with BigInt in
// batches of 256. O(n).

export function solve(triples) {
  const doubtful = [];
  const dets = triples.map(([a, b, c], i) => {
    const det = (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
    if (det === 0) doubtful.push(i);
    return det;
  });
  for (let start = 0; start < doubtful.length; start += 256) {
    for (const i of doubtful.slice(start, start + 256)) {
      const [a, b, c] = triples[i].map((p) => p.map((value) => BigInt(value)));
      dets[i] = Number((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]));
    }
  }
  return dets.map((det) => ["right", "collinear", "left"][Math.sign(det) + 1]);
}
