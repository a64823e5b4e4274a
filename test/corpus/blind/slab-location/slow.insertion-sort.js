// Slabs, each insertion-sorted after one presort by the left end's height. Build O(n^3), below O(log n).
// Forced by n/2 long steep parallel segments whose left ends get higher as they get lower in the slab
// ((i, i) to (i + M, i + 3M)), and n/2 short ones elsewhere that cut their span into n slabs: n^2/8 inversions a slab.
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

function highestUnder(list, q) {
  let lo = 0;
  let hi = list.length;
  while (lo < hi) {
    const mid = (lo + hi) >> 1;
    if (orient2d(list[mid].a, list[mid].b, q) > 0) lo = mid + 1;
    else hi = mid;
  }
  return lo === 0 ? null : list[lo - 1];
}

function insertionSort(list) {
  for (let i = 1; i < list.length; i++) {
    const e = list[i];
    let j = i;
    for (; j > 0 && compare(e, list[j - 1]) < 0; j--) list[j] = list[j - 1];
    list[j] = e;
  }
  return list;
}

export function build(segments) {
  const edges = segments
    .map(([p, q], id) => (p[0] < q[0] ? { a: p, b: q, id } : { a: q, b: p, id }))
    .filter((e) => e.a[0] !== e.b[0]);
  edges.sort((s, t) => s.a[1] - t.a[1]);
  const xs = [...new Set(edges.flatMap((e) => [e.a[0], e.b[0]]))].sort((p, q) => p - q);
  const slabs = xs.map((x) => insertionSort(edges.filter((e) => e.a[0] <= x && x < e.b[0])));
  return {
    below(q) {
      const slab = lastAtMost(xs, q[0]);
      return slab < 0 ? null : (highestUnder(slabs[slab], q)?.id ?? null);
    },
  };
}
