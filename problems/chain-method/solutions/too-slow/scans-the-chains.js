// O(n) a call: a binary search in each face's two chains, but one face after the other.

/** @typedef {readonly number[]} Point */

/** @type {(p: Point, q: Point) => number} */
const byHeight = (p, q) => p[1] - q[1] || p[0] - q[0];

/** @type {(chain: Point[], x: number, y: number) => boolean} */
function isRightOf(chain, x, y) {
  let [i, j] = [0, chain.length - 1];
  while (j - i > 1) {
    const k = (i + j) >> 1;
    if (chain[k][1] <= y) i = k;
    else j = k;
  }
  return (chain[j][0] - chain[i][0]) * (y - chain[i][1]) <= (chain[j][1] - chain[i][1]) * (x - chain[i][0]);
}

/** @type {(points: Point[], faces: number[][]) => object} */
export const build = (points, faces) => {
  const shapes = faces.map((face) => {
    const corners = face.map((i) => points[i]);
    const sorted = corners.toSorted(byHeight);
    const start = corners.indexOf(sorted[0]);
    const ring = [...corners.slice(start), ...corners.slice(0, start + 1)];
    const top = ring.indexOf(sorted[sorted.length - 1]);
    return { from: ring[0][1], to: ring[top][1], right: ring.slice(0, top + 1), left: ring.slice(top).reverse() };
  });
  return {
    /** @param {Point} q */
    locate([x, y]) {
      const i = shapes.findIndex(
        (s) => s.from <= y && y < s.to && isRightOf(s.left, x, y) && !isRightOf(s.right, x, y),
      );
      return i < 0 ? null : i;
    },
  };
};
