// Sweep with the status as two stacks that meet at the last event (a gap buffer). O(n^2).
// Forced by n long horizontal segments (i, (-1)^i * i) to (M + i, (-1)^i * i): the gap crosses the whole status each time.
import { orient2d } from "geojudge";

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
  const lower = [];
  const upper = [];
  const isUnder = (s, p) => orient2d(s.a, s.b, p) > 0;
  for (const { p, starting, ending } of eventsOf(segments)) {
    starting.sort(bySlope);
    ending.sort(bySlope);
    while (lower.length > 0 && !isUnder(lower[lower.length - 1], p)) upper.push(lower.pop());
    while (upper.length > 0 && isUnder(upper[upper.length - 1], p)) lower.push(upper.pop());
    upper.length -= ending.length;
    const under = lower[lower.length - 1]?.id ?? null;
    const over = upper[upper.length - 1]?.id ?? null;
    for (const s of starting) lower.push(s);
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
