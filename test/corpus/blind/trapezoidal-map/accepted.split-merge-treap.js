// Sweep with a treap that is split and merged at every event. Expected O(n log n).
import { orient2d } from "geojudge";

function split(t, goesLeft) {
  if (t === null) return [null, null];
  if (goesLeft(t.segment)) {
    const [l, r] = split(t.right, goesLeft);
    t.right = l;
    return [t, r];
  }
  const [l, r] = split(t.left, goesLeft);
  t.left = r;
  return [l, t];
}

function merge(l, r) {
  if (l === null) return r;
  if (r === null) return l;
  if (l.priority > r.priority) {
    l.right = merge(l.right, r);
    return l;
  }
  r.left = merge(l, r.left);
  return r;
}

function extreme(t, side) {
  if (t === null) return null;
  return t[side] === null ? t.segment.id : extreme(t[side], side);
}

const byPosition = (p, q) => p[0] - q[0] || p[1] - q[1];
const bySlope = (s, t) => orient2d(t.a, t.b, s.a) || orient2d(t.a, t.b, s.b);

function eventsOf(segments) {
  const events = new Map();
  const at = (p) => {
    const key = p[0] * 2 ** 25 + p[1];
    if (!events.has(key)) events.set(key, { p, starting: [], ending: [] });
    return events.get(key);
  };
  segments.forEach(([p, q], id) => {
    const s = byPosition(p, q) < 0 ? { a: p, b: q, id } : { a: q, b: p, id };
    at(s.a).starting.push(s);
    at(s.b).ending.push(s);
  });
  return [...events.values()].sort((e, f) => byPosition(e.p, f.p));
}

export function solve(segments) {
  const trapezoids = [];
  const openedAt = new Map([[null, null]]);
  let root = null;
  for (const { p, starting, ending } of eventsOf(segments)) {
    starting.sort(bySlope);
    ending.sort(bySlope);
    const [lower, rest] = split(root, (s) => orient2d(s.a, s.b, p) > 0);
    const upper = split(rest, (s) => orient2d(s.a, s.b, p) === 0)[1];
    const under = extreme(lower, "right");
    const over = extreme(upper, "left");
    root = lower;
    for (const segment of starting) root = merge(root, { segment, priority: Math.random(), left: null, right: null });
    root = merge(root, upper);
    let bottom = under;
    for (const top of [...ending.map((s) => s.id), over]) {
      trapezoids.push({ top, bottom, leftp: openedAt.get(bottom), rightp: p });
      bottom = top;
    }
    openedAt.set(under, p);
    for (const s of starting) openedAt.set(s.id, p);
  }
  trapezoids.push({ top: null, bottom: null, leftp: openedAt.get(null), rightp: null });
  return trapezoids;
}
