// A persistent counting tree over y, with a version for each prefix by x: O(log n) a query, O(n log n) to build.

function rank(values, limit) {
  let [lo, hi] = [0, values.length];
  while (lo < hi) {
    const mid = (lo + hi) >> 1;
    if (values[mid] < limit) lo = mid + 1;
    else hi = mid;
  }
  return lo;
}

function added(node, lo, hi, at) {
  const copy = { left: null, right: null, ...node, total: (node?.total ?? 0) + 1 };
  const mid = (lo + hi) >> 1;
  if (hi - lo > 1 && at < mid) copy.left = added(copy.left, lo, mid, at);
  else if (hi - lo > 1) copy.right = added(copy.right, mid, hi, at);
  return copy;
}

function sum(node, lo, hi, from, to) {
  if (!node || to <= lo || hi <= from) return 0;
  if (from <= lo && hi <= to) return node.total;
  const mid = (lo + hi) >> 1;
  return sum(node.left, lo, mid, from, to) + sum(node.right, mid, hi, from, to);
}

export function build(points) {
  const xs = points.sort((p, q) => p[0] - q[0]).map((p) => p[0]);
  const ys = Int32Array.from(new Set(points.map((p) => p[1]))).sort();
  const versions = [null];
  for (const [, y] of points) versions.push(added(versions.at(-1), 0, ys.length, rank(ys, y)));
  return {
    count([x1, y1, x2, y2]) {
      const before = (x) => sum(versions[rank(xs, x)], 0, ys.length, rank(ys, y1), rank(ys, y2 + 1));
      return before(x2 + 1) - before(x1);
    },
  };
}
