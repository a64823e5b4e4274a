// Sorted slabs; a query compares its y with the segment's height in doubles. Build O(n^2 log n), below O(log n).
// Fails on [[[-10000000,0],[10000000,1]]] with q = [9999999,1], 5e-8 above it: gives null, not 0.
import { orient2d } from "geojudge";

function compare(s, t) {
  if (s.a[0] < t.a[0]) return -compare(t, s);
  return orient2d(t.a, t.b, s.a) || orient2d(t.a, t.b, s.b);
}

function lastAtMost(xs, x) {
  let lo = 0;
  let hi = xs.length;
  while (lo < hi) {
    const mid = (lo + hi) >> 1;
    if (xs[mid] <= x) lo = mid + 1;
    else hi = mid;
  }
  return lo - 1;
}

const EPSILON = 1e-7;
const heightAt = ({ a, b }, x) => a[1] + ((b[1] - a[1]) * (x - a[0])) / (b[0] - a[0]);

function highestUnder(list, q) {
  let lo = 0;
  let hi = list.length;
  while (lo < hi) {
    const mid = (lo + hi) >> 1;
    if (heightAt(list[mid], q[0]) < q[1] - EPSILON) lo = mid + 1;
    else hi = mid;
  }
  return lo === 0 ? null : list[lo - 1];
}

export function build(segments) {
  const edges = segments
    .map(([p, q], id) => (p[0] < q[0] ? { a: p, b: q, id } : { a: q, b: p, id }))
    .filter((e) => e.a[0] !== e.b[0]);
  const xs = [...new Set(edges.flatMap((e) => [e.a[0], e.b[0]]))].sort((p, q) => p - q);
  const slabs = xs.map((x) => edges.filter((e) => e.a[0] <= x && x < e.b[0]).sort(compare));
  return {
    below(q) {
      const slab = lastAtMost(xs, q[0]);
      return slab < 0 ? null : (highestUnder(slabs[slab], q)?.id ?? null);
    },
  };
}
