// Guibas–Stolfi divide and conquer after runs of 512 merged through a heap: O(n log n). The sort is O(n log n), and each of log n levels merges linearly.
import { Heap, inCircle, orient2d } from "geojudge";

function sort(a, cmp) {
  const RUN = 512,
    h = new Heap((s, t) => cmp(s.run[s.at], t.run[t.at])),
    o = [];
  for (let i = 0; i < a.length; i += RUN) h.push({ run: a.slice(i, i + RUN).sort(cmp), at: 0 });
  while (h.size) {
    const s = h.pop();
    o.push(s.run[s.at++]);
    if (s.at < s.run.length) h.push(s);
  }
  return o;
}
const range = (n) => Array.from({ length: n }, (_, i) => i);
const lex = (p, q) => p[0] - q[0] || p[1] - q[1];
export function solve(P) {
  const all = [],
    byX = (i, j) => lex(P[i], P[j]);
  const edge = (u, v) => {
    const e = { o: u, dead: false },
      f = { o: v, dead: false };
    e.sym = f;
    f.sym = e;
    e.next = e.prev = e;
    f.next = f.prev = f;
    all.push(e, f);
    return e;
  };
  const splice = (a, b) => {
    const x = a.next,
      y = b.next;
    a.next = y;
    y.prev = a;
    b.next = x;
    x.prev = b;
  };
  const connect = (a, b) => {
    const e = edge(a.sym.o, b.o);
    splice(e, a.sym.prev);
    splice(e.sym, b);
    return e;
  };
  const remove = (e) => {
    splice(e, e.prev);
    splice(e.sym, e.sym.prev);
    e.dead = e.sym.dead = true;
  };
  const side = (v, e) => orient2d(P[e.o], P[e.sym.o], P[v]),
    inside = (a, b, c, d) => inCircle(P[a], P[b], P[c], P[d]) > 0;
  const go = (s) => {
    if (s.length <= 3) {
      const a = edge(s[0], s[1]);
      if (s.length === 2) return [a, a.sym];
      const b = edge(s[1], s[2]),
        o = side(s[2], a);
      splice(a.sym, b);
      if (!o) return [a, b.sym];
      const c = connect(b, a);
      return o > 0 ? [a, b.sym] : [c.sym, c];
    }
    let [lo, li] = go(s.slice(0, s.length >> 1)),
      [ri, ro] = go(s.slice(s.length >> 1));
    for (;;) {
      if (side(ri.o, li) > 0) li = li.sym.prev;
      else if (side(li.o, ri) < 0) ri = ri.sym.next;
      else break;
    }
    let base = connect(ri.sym, li);
    if (li.o === lo.o) lo = base.sym;
    if (ri.o === ro.o) ro = base;
    const valid = (e) => side(e.sym.o, base) < 0;
    for (;;) {
      let l = base.sym.next,
        r = base.prev;
      if (valid(l))
        while (inside(base.sym.o, base.o, l.sym.o, l.next.sym.o)) {
          const t = l.next;
          remove(l);
          l = t;
        }
      if (valid(r))
        while (inside(base.sym.o, base.o, r.sym.o, r.prev.sym.o)) {
          const t = r.prev;
          remove(r);
          r = t;
        }
      const vl = valid(l),
        vr = valid(r);
      if (!vl && !vr) return [lo, ro];
      base = !vl || (vr && inside(l.sym.o, l.o, r.o, r.sym.o)) ? connect(r, base.sym) : connect(base.sym, l.sym);
    }
  };
  go(sort(range(P.length), byX));
  const T = [];
  for (const e of all)
    if (!e.dead) {
      const f = e.sym.prev,
        g = f.sym.prev;
      if (g.sym.prev === e && e.o < f.o && e.o < g.o && side(g.o, e) > 0) T.push([e.o, f.o, g.o]);
    }
  return T;
}
