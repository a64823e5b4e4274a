// A wavelet tree in typed arrays, whose leaves of up to 64 points are scanned: O(log n) a query, O(n log n) to build.

function rank(values, limit) {
  let [lo, hi] = [0, values.length];
  while (lo < hi) {
    const mid = (lo + hi) >> 1;
    if (values[mid] < limit) lo = mid + 1;
    else hi = mid;
  }
  return lo;
}

function grow(ranks, base) {
  if (ranks.length <= 64) return { ranks };
  const mid = base + (ranks.length >> 1);
  const lows = new Int32Array(ranks.length + 1);
  for (let i = 0; i < ranks.length; i++) lows[i + 1] = lows[i] + (ranks[i] < mid ? 1 : 0);
  return {
    mid,
    lows,
    low: grow(
      ranks.filter((r) => r < mid),
      base,
    ),
    high: grow(
      ranks.filter((r) => r >= mid),
      mid,
    ),
  };
}

function below(node, from, to, limit) {
  if (from === to) return 0;
  if (node.ranks) return node.ranks.subarray(from, to).filter((r) => r < limit).length;
  const [a, b] = [node.lows[from], node.lows[to]];
  return limit < node.mid ? below(node.low, a, b, limit) : b - a + below(node.high, from - a, to - b, limit);
}

export function build(points) {
  const byY = points.sort((p, q) => p[1] - q[1]);
  const ranks = Int32Array.from(byY.keys()).sort((i, j) => byY[i][0] - byY[j][0]);
  const [xs, ys] = [ranks.map((i) => byY[i][0]), byY.map((p) => p[1])];
  const root = grow(ranks, 0);
  return {
    count([x1, y1, x2, y2]) {
      const [from, to] = [rank(xs, x1), rank(xs, x2 + 1)];
      return below(root, from, to, rank(ys, y2 + 1)) - below(root, from, to, rank(ys, y1));
    },
  };
}
