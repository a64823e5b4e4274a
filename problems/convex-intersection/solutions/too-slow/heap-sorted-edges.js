// O(n log n): sorts the edges of both polygons with a heap, and intersects their half-planes.
import { Heap } from "geojudge";

// ax + by + c >= 0
// a fraction; a zero denominator is an infinity
const sgn = (v) => (v > 0n ? 1 : v < 0n ? -1 : 0);
const cmp = (p, q) => (p[1] === 0n && q[1] === 0n ? sgn(p[0] - q[0]) : sgn(p[0] * q[1] - q[0] * p[1]));
const frac = (n, d) => (d < 0n ? [-n, -d] : [n, d]);
const min = (p, q) => (cmp(p, q) < 0 ? p : q),
  max = (p, q) => (cmp(p, q) > 0 ? p : q);
const yAt = (l, x) => frac(-(l.a * x[0] + l.c * x[1]), l.b * x[1]);
const line = (p, q, id) => ({
  a: BigInt(p[1] - q[1]),
  b: BigInt(q[0] - p[0]),
  c: BigInt(p[0] * q[1] - p[1] * q[0]),
  id,
});
function envelope(lines) {
  const abs = (v) => (v < 0n ? -v : v);
  const heap = new Heap((l, m) => sgn(m.a * abs(l.b) - l.a * abs(m.b)) || sgn(l.c * abs(m.b) - m.c * abs(l.b)), lines);
  lines = lines.map(() => heap.pop());
  const out = [];
  for (const l of lines) {
    if (out.length && out.at(-1).l.a * l.b === l.a * out.at(-1).l.b) continue;
    let from = [-1n, 0n];
    while (out.length) {
      const t = out.at(-1);
      from = t.to = frac(l.b * t.l.c - t.l.b * l.c, l.a * t.l.b - t.l.a * l.b);
      if (cmp(from, t.from) > 0) break;
      out.pop();
    }
    out.push({ l, from, to: [1n, 0n] });
  }
  return out;
}
function region(lines) {
  const low = envelope(lines.filter((l) => l.b > 0n)),
    high = envelope(lines.filter((l) => l.b < 0n));
  let x1 = [-1n, 0n],
    x2 = [1n, 0n],
    ok = true;
  const cut = (a, c) => {
    if (a > 0n) x1 = max(x1, frac(-c, a));
    else if (a < 0n) x2 = min(x2, frac(-c, a));
    else if (c < 0n) ok = false;
  };
  for (const l of lines) if (!l.b) cut(l.a, l.c);
  for (let i = 0, j = 0; i < low.length && j < high.length; cmp(low[i].to, high[j].to) < 0 ? i++ : j++) {
    const l = low[i].l,
      h = high[j].l;
    cut(h.a * l.b - l.a * h.b, h.c * l.b - l.c * h.b);
  }
  if (!ok || cmp(x1, x2) > 0) return null;
  const span = (x) =>
    [low, high].map((e, k) => (e.length ? yAt(e.find((t) => cmp(x, t.to) <= 0).l, x) : [k ? 1n : -1n, 0n]));
  const wall = (x, s) =>
    x[1] && cmp(span(x)[0], span(x)[1]) < 0
      ? lines.filter((l) => !l.b && sgn(l.a) === s && !cmp(frac(-l.c, l.a), x)).slice(0, 1)
      : [];
  const live = (e) => e.filter((t) => cmp(max(t.from, x1), min(t.to, x2)) < 0).map((t) => t.l);
  return {
    x1,
    x2,
    span,
    edges: [...live(low), ...wall(x2, -1), ...live(high).reverse(), ...wall(x1, 1)],
    bounded: !!(x1[1] && x2[1] && low.length && high.length),
  };
}
export function solve(first, second) {
  const lines = [first, second].flatMap((P, k) =>
      P.map((p, i) => line(p, P[(i + 1) % P.length], k * first.length + i)),
    ),
    r = region(lines);
  if (!r) return [];
  if (r.edges.length > 2) return r.edges.map((l, i) => [r.edges.at(i - 1).id, l.id]);
  const ends = [
    [r.x1, r.span(r.x1)[0]],
    [r.x2, r.span(r.x2)[1]],
  ].slice(0, r.edges.length ? 2 : 1);
  return ends.map(([x, y]) => {
    const through = lines.filter((l) => l.a * x[0] * y[1] + l.b * y[0] * x[1] + l.c * x[1] * y[1] === 0n),
      l = through[0];
    return [l.id, through.find((m) => m.a * l.b !== l.a * m.b).id];
  });
}
