// A sweep in which each segment remembers the open trapezoid above it: O(n log n).
import { orient2d, SortedSet } from "geojudge";

const order = (p, q) => p[0] - q[0] || p[1] - q[1];
const over = (s, t) => orient2d(t.a, t.b, s.a) || orient2d(t.a, t.b, s.b);

export function solve(segments) {
  const events = {};
  segments.forEach((ends, id) => {
    const [a, b] = ends.sort(order);
    const s = { a, b, id };
    events[a] ??= { p: a, starts: [], stops: [] };
    events[b] ??= { p: b, starts: [], stops: [] };
    events[a].starts.push(s);
    events[b].stops.push(s);
  });
  const status = new SortedSet((s, t) => (order(s.a, t.a) >= 0 ? over(s, t) : -over(t, s)));
  const ground = { id: null, open: { top: null, bottom: null, leftp: null, rightp: null } };
  const result = [ground.open];
  for (const { p, starts, stops } of Object.values(events).sort((e, f) => order(e.p, f.p))) {
    for (const s of stops) status.delete(s);
    const under = status.lastWhere((s) => orient2d(s.a, s.b, p) > 0) ?? ground;
    for (const s of [under, ...stops]) s.open.rightp = p;
    for (const s of starts) status.add(s);
    for (const s of [under, ...starts]) {
      const top = s === ground ? status.first() : status.higher(s);
      s.open = { top: top?.id ?? null, bottom: s.id, leftp: p, rightp: null };
      result.push(s.open);
    }
  }
  return result;
}
