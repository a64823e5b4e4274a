// A sweep that keeps every version of a persistent treap: O(log n + k) expected to follow, O(n log n) to build.
import { orient2d } from "geojudge";

const order = (p, q) => p[0] - q[0] || p[1] - q[1];

function split(t, isLow) {
  if (!t) return [null, null];
  if (isLow(t.seg)) {
    const [a, b] = split(t.right, isLow);
    return [{ ...t, right: a }, b];
  }
  const [a, b] = split(t.left, isLow);
  return [a, { ...t, left: b }];
}

function join(a, b) {
  if (!a || !b) return a ?? b;
  return a.rank > b.rank ? { ...a, right: join(a.right, b) } : { ...b, left: join(a, b.left) };
}

const end = (t, way) => (t?.[way] ? end(t[way], way) : t?.seg);
const list = (t) => (t ? [...list(t.left), t.seg, ...list(t.right)] : []);

function lastWhere(items, test) {
  let [lo, hi] = [-1, items.length];
  while (hi - lo > 1) {
    const mid = (lo + hi) >> 1;
    if (test(items[mid])) lo = mid;
    else hi = mid;
  }
  return items[lo];
}

export function build(segments) {
  const byKey = new Map();
  const eventAt = (p) => {
    if (!byKey.has(`${p}`)) byKey.set(`${p}`, { p, starts: [] });
    return byKey.get(`${p}`);
  };
  segments.forEach((s, id) => {
    const [a, b] = [...s].sort(order);
    eventAt(a).starts.push({ a, b, id, cells: [] });
    eventAt(b);
  });
  const events = [...byKey.values()].sort((e, f) => order(e.p, f.p));
  const ground = { id: null, cells: [{ top: null, bottom: null, from: null, to: null }] };
  let tree = null;
  for (const e of events) {
    const [low, rest] = split(tree, (s) => orient2d(s.a, s.b, e.p) > 0);
    const [ending, high] = split(rest, (s) => orient2d(s.a, s.b, e.p) === 0);
    const under = end(low, "right") ?? ground;
    for (const s of [under, ...list(ending)]) s.cells.at(-1).to = e;
    e.starts.sort((s, t) => orient2d(e.p, t.b, s.b));
    const fresh = [under, ...e.starts].map((s, i) => {
      const cell = { top: (e.starts[i] ?? end(high, "left"))?.id ?? null, bottom: s.id, from: e.p, to: null };
      s.cells.push(cell);
      return cell;
    });
    tree = join(
      e.starts.reduce((t, seg) => join(t, { seg, rank: Math.random(), left: null, right: null }), low),
      high,
    );
    Object.assign(e, { tree, lowest: fresh[0], highest: fresh.at(-1) });
  }
  return {
    follow(segment) {
      const [p, q] = [...segment].sort(order);
      let under = ground;
      for (let t = lastWhere(events, (e) => order(e.p, p) <= 0)?.tree; t; ) {
        const above = (orient2d(t.seg.a, t.seg.b, p) || orient2d(t.seg.a, t.seg.b, q)) > 0;
        if (above) under = t.seg;
        t = above ? t.right : t.left;
      }
      let cell = lastWhere(under.cells, (c) => !c.from || order(c.from, p) <= 0);
      const cells = [cell];
      while (cell.to && order(cell.to.p, q) < 0) {
        cell = orient2d(p, q, cell.to.p) > 0 ? cell.to.lowest : cell.to.highest;
        cells.push(cell);
      }
      return cells.map(({ top, bottom, from, to }) => ({ top, bottom, leftp: from, rightp: to?.p ?? null }));
    },
  };
}
