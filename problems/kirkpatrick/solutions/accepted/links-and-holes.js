// O(n) to build and O(log n) a call. A hierarchy on directed edges, where each new triangle points to its whole hole.

/** @typedef {readonly [number, number]} Point */
/** @typedef {{ corners: number[], id?: number, hole?: Piece[] }} Piece */

/** @type {(points: Point[], triangles: number[][]) => object} */
export const build = (points, triangles) => {
  /** @type {(i: number, j: number, q: Point) => number} */
  const turn = (i, j, [x, y]) =>
    (points[j][0] - points[i][0]) * (y - points[i][1]) - (points[j][1] - points[i][1]) * (x - points[i][0]);
  /** @type {(corners: number[], q: Point) => boolean} */
  const contains = ([a, b, c], q) => turn(a, b, q) >= 0 && turn(b, c, q) >= 0 && turn(c, a, q) >= 0;

  /** `leftOf[a].get(b)` is the piece on the left of the edge from a to b. @type {Map<number, Piece>[]} */
  const leftOf = points.map(() => new Map());
  /** @param {Piece} piece */
  const lay = (piece) => {
    for (const [i, a] of piece.corners.entries()) leftOf[a].set(piece.corners[(i + 1) % 3], piece);
  };
  for (const [id, corners] of triangles.entries()) lay({ corners, id });

  /** @type {(ring: number[], hole: Piece[]) => void} */
  function fill(ring, hole) {
    if (ring.length < 3) return;
    const [a, b, c, ...others] = ring;
    if (turn(a, b, points[c]) <= 0 || others.some((v) => contains([a, b, c], points[v]))) {
      fill([b, c, ...others, a], hole);
    } else {
      lay({ corners: [a, b, c], hole });
      fill([a, c, ...others], hole);
    }
  }

  /** @param {number[]} alive */
  function coarsen(alive) {
    const touched = new Set();
    const rest = alive.filter((v) => {
      if (touched.has(v) || leftOf[v].size > 11) return true;
      const ring = [...leftOf[v].keys()].slice(0, 1);
      while (ring.length < leftOf[v].size) {
        const { corners } = /** @type {Piece} */ (leftOf[v].get(ring[ring.length - 1]));
        ring.push(corners[(corners.indexOf(v) + 2) % 3]);
      }
      for (const u of ring) {
        touched.add(u);
        leftOf[u].delete(v);
      }
      fill(ring, [...leftOf[v].values()]);
      return false;
    });
    if (rest.length > 0) coarsen(rest);
  }
  coarsen([...points.keys()].slice(3));

  /** @type {(pieces: Piece[], q: Point) => number | null} */
  function descend(pieces, q) {
    const piece = pieces.find(({ corners }) => contains(corners, q));
    return piece?.hole ? descend(piece.hole, q) : (piece?.id ?? null);
  }
  const top = [/** @type {Piece} */ (leftOf[0].get(1))];
  return { locate: (/** @type {Point} */ q) => descend(top, q) };
};
