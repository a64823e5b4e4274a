// Upper and lower chains in skip lists with p = 1/4: expected amortised O(log n) an add, build O(1). A point enters and leaves each chain at most once, by O(1) set operations.
import { orient2d } from "geojudge";

function makeSet(cmp) {
  const head = { v: undefined, next: [null] };
  let n = 0;
  const path = (test) => {
    const o = [];
    let t = head;
    for (let h = head.next.length - 1; h >= 0; h--) {
      while (t.next[h] && !test(t.next[h].v)) t = t.next[h];
      o.push(t);
    }
    return o.reverse();
  };
  return {
    size: () => n,
    add(v) {
      n++;
      let h = 1;
      while (Math.random() < 0.25) h++;
      while (head.next.length < h) head.next.push(null);
      const p = path((w) => cmp(w, v) >= 0),
        x = { v, next: [] };
      for (let i = 0; i < h; i++) {
        x.next.push(p[i].next[i]);
        p[i].next[i] = x;
      }
    },
    del(v) {
      n--;
      const p = path((w) => cmp(w, v) >= 0),
        x = p[0].next[0];
      for (let i = 0; i < x.next.length; i++) p[i].next[i] = x.next[i];
    },
    cut(test) {
      const t = path(test)[0];
      return [t.v, t.next[0] ? t.next[0].v : undefined];
    },
  };
}
const lex = (p, q) => p[0] - q[0] || p[1] - q[1];
export function build() {
  const upper = makeSet(lex),
    lower = makeSet(lex);
  const put = (S, s, p) => {
    let [l, r] = S.cut((q) => lex(q, p) >= 0);
    if ((r && !lex(r, p)) || (l && r && s * orient2d(l, r, p) <= 0)) return;
    while (l) {
      const m = S.cut((q) => lex(q, l) >= 0)[0];
      if (!m || s * orient2d(m, p, l) > 0) break;
      S.del(l);
      l = m;
    }
    while (r) {
      const m = S.cut((q) => lex(q, r) > 0)[1];
      if (!m || s * orient2d(p, m, r) > 0) break;
      S.del(r);
      r = m;
    }
    S.add(p);
  };
  return {
    add(p) {
      put(upper, 1, p);
      put(lower, -1, p);
      return Math.max(1, upper.size() + lower.size() - 2);
    },
  };
}
