// Sorts each slab by the BigInt height at its middle: O(n^2 log n) to build, and O(log n) a query.
import { orient2d } from "geojudge";

function lastIndex(items, test) {
  let at = -1;
  for (let step = 2 ** (31 - Math.clz32(items.length)); step >= 1; step /= 2) {
    if (at + step < items.length && test(items[at + step])) at += step;
  }
  return at;
}

export function build(segments) {
  const all = segments.map(([a, b], id) => (a[0] < b[0] ? { a, b, id } : { a: b, b: a, id }));
  const xs = [...new Set(segments.flat().map((p) => p[0]))].sort((a, b) => a - b);
  const slabs = xs.map((x, i) =>
    all
      .filter(({ a, b }) => a[0] <= x && x < b[0])
      .map((s) => {
        const den = BigInt(s.b[0] - s.a[0]);
        return { s, den, num: BigInt(2 * s.a[1]) * den + BigInt(s.b[1] - s.a[1]) * BigInt(x + xs[i + 1] - 2 * s.a[0]) };
      })
      .sort((u, v) => Number(u.num * v.den - v.num * u.den))
      .map(({ s }) => s),
  );
  return {
    below(q) {
      const slab = slabs[lastIndex(xs, (x) => x <= q[0])] ?? [];
      return slab[lastIndex(slab, ({ a, b }) => orient2d(a, b, q) > 0)]?.id ?? null;
    },
  };
}
