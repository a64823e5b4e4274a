// O(n log n): one sweep adds up how the covered length changes, which is the vertical boundary. The same sweep with x
// and y swapped gives the horizontal one.

/** @typedef {{ lo: number, hi: number, layers: number, covered: number, kids: Node[] }} Node */

/** @type {(ys: number[], i: number, j: number) => Node} */
const tree = (ys, i, j) => ({
  lo: ys[i],
  hi: ys[j],
  layers: 0,
  covered: 0,
  kids: j - i > 1 ? [tree(ys, i, (i + j) >> 1), tree(ys, (i + j) >> 1, j)] : [],
});

/** @type {(node: Node, lo: number, hi: number, delta: number) => number} */
function paint(node, lo, hi, delta) {
  if (node.hi <= lo || hi <= node.lo) return node.covered;
  const [a, b] = node.kids;
  if (lo <= node.lo && node.hi <= hi) node.layers += delta;
  else {
    paint(a, lo, hi, delta);
    paint(b, lo, hi, delta);
  }
  node.covered = node.layers ? node.hi - node.lo : a ? a.covered + b.covered : 0;
  return node.covered;
}

/** @param {number[][]} rects */
function upright(rects) {
  const ys = Array.from(new Set(rects.flatMap(([, y1, , y2]) => [y1, y2]))).sort((a, b) => a - b);
  const root = tree(ys, 0, ys.length - 1);
  // The sort is stable, so left sides stay before right sides.
  const events = [...rects.map((r) => [r[0], r[1], r[3], 1]), ...rects.map((r) => [r[2], r[1], r[3], -1])];
  return events
    .sort((e, f) => e[0] - f[0])
    .map(([, lo, hi, delta]) => Math.abs(root.covered - paint(root, lo, hi, delta)))
    .reduce((sum, change) => sum + change);
}

/** @param {number[][]} rects */
export const solve = (rects) => upright(rects) + upright(rects.map(([x1, y1, x2, y2]) => [y1, x1, y2, x2]));
