// Sweep with a sorted array, binary search and splice. O(n^2).
// Forced by n long horizontal segments (i, -i) to (M - i, -i): each enters and leaves at the array's front.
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
  const active = [];
  for (const { p, starting, ending } of eventsOf(segments)) {
    starting.sort(bySlope);
    ending.sort(bySlope);
    let lo = 0;
    let hi = active.length;
    while (lo < hi) {
      const mid = (lo + hi) >> 1;
      if (orient2d(active[mid].a, active[mid].b, p) > 0) lo = mid + 1;
      else hi = mid;
    }
    const under = active[lo - 1]?.id ?? null;
    const over = active[lo + ending.length]?.id ?? null;
    active.splice(lo, ending.length, ...starting);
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
