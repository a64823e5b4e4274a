// O(log n) a call: the edges are sorted by angle, so binary searches find the extreme corners and then the crossings.

/** The first integer from low to high that passes the test, or else high. */
function search(/** @type {number} */ low, /** @type {number} */ high, /** @type {(i: number) => boolean} */ test) {
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (test(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** @param {number[][]} polygon */
export function build(polygon) {
  const n = polygon.length;
  const edges = polygon.map(([x, y], i) => ({ x: polygon[(i + 1) % n][0] - x, y: polygon[(i + 1) % n][1] - y }));
  /** @type {(v: { x: number, y: number }) => number} */
  const half = (v) => ((edges[0].x * v.y - edges[0].y * v.x || edges[0].x * v.x + edges[0].y * v.y) > 0 ? 0 : 1);
  /** @type {(v: { x: number, y: number }) => number} */
  const firstEdgeFrom = (v) =>
    search(0, n, (i) => (half(edges[i]) - half(v) || v.x * edges[i].y - v.y * edges[i].x) >= 0) % n;

  return {
    /** @param {number[][]} line */
    meet([[ax, ay], [bx, by]]) {
      const [x, y] = [bx - ax, by - ay];
      /** @param {number} i */
      const height = (i) => x * (polygon[i % n][1] - ay) - y * (polygon[i % n][0] - ax);
      const lowest = firstEdgeFrom({ x, y });
      const highest = firstEdgeFrom({ x: -x, y: -y });
      if (height(lowest) > 0 || height(highest) < 0) return { kind: "nothing" };
      const corner = [lowest, highest].find((i) => height(i) === 0);
      if (corner !== undefined) return height(corner + 1) ? { kind: "corner", corner } : { kind: "edge", edge: corner };
      return {
        kind: "chord",
        enters: search(highest, highest + ((lowest - highest + n) % n) - 1, (i) => height(i + 1) < 0) % n,
        leaves: search(lowest, lowest + ((highest - lowest + n) % n) - 1, (i) => height(i + 1) > 0) % n,
      };
    },
  };
}
