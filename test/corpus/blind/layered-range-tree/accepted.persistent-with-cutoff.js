// A persistent segment tree over y ranks, one version per x rank, in arrays preallocated for the largest n.
// An x-range of at most 64 points is scanned instead. Build O(n log n), count O(log n), both worst case.
const CAPACITY = 16384 * 16;
const SCAN = 64;

export function build(points) {
  const n = points.length;
  const byX = points.slice().sort((p, q) => p[0] - q[0]);
  const xs = byX.map((p) => p[0]);
  const ys = byX.map((p) => p[1]).sort((a, b) => a - b);
  const left = new Int32Array(CAPACITY);
  const right = new Int32Array(CAPACITY);
  const size = new Int32Array(CAPACITY);
  let used = 1;
  function insert(old, lo, hi, rank) {
    const node = used++;
    size[node] = size[old] + 1;
    if (hi - lo > 1) {
      const mid = (lo + hi) >> 1;
      left[node] = rank < mid ? insert(left[old], lo, mid, rank) : left[old];
      right[node] = rank < mid ? right[old] : insert(right[old], mid, hi, rank);
    }
    return node;
  }
  function sum(node, lo, hi, from, to) {
    if (node === 0 || to <= lo || hi <= from) return 0;
    if (from <= lo && hi <= to) return size[node];
    const mid = (lo + hi) >> 1;
    return sum(left[node], lo, mid, from, to) + sum(right[node], mid, hi, from, to);
  }
  const roots = [0];
  byX.forEach((p, i) => roots.push(insert(roots[i], 0, n, countBelow(ys, p[1]))));
  return {
    count([x1, y1, x2, y2]) {
      const first = countBelow(xs, x1);
      const end = countBelow(xs, x2 + 1);
      if (end - first <= SCAN) return byX.slice(first, end).filter((p) => y1 <= p[1] && p[1] <= y2).length;
      const from = countBelow(ys, y1);
      const to = countBelow(ys, y2 + 1);
      return sum(roots[end], 0, n, from, to) - sum(roots[first], 0, n, from, to);
    },
  };
}

function countBelow(sorted, value) {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const mid = (low + high) >> 1;
    if (sorted[mid] < value) low = mid + 1;
    else high = mid;
  }
  return low;
}
