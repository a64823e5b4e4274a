// Bentley-Ottmann over supporting lines, each with its set of live segments, in BigInt. O((n + k) log n).
import { SortedSet } from "geojudge";

const sign = (v) => (v > 0n ? 1 : v < 0n ? -1 : 0);
const byPlace = (p, q) => sign(p.x * q.w - q.x * p.w) || sign(p.y * q.w - q.y * p.w);
const turn = (l, m) => l.dx * m.dy - l.dy * m.dx;
const side = (l, p) => sign(l.dx * p.y - l.dy * p.x - l.c * p.w);

export function solve(segments) {
  const events = new SortedSet(byPlace);
  const eventAt = (x, y, w) => {
    const event = { x, y, w, starts: [], ends: [] };
    return events.add(event) ? event : events.floor(event);
  };
  const lines = new SortedSet((l, m) => -sign(turn(l, m)) || side(m, l.origin));
  const parts = segments.map((segment, id) => {
    const [a, b] = segment.map(([x, y]) => eventAt(BigInt(x), BigInt(y), 1n)).sort(byPlace);
    const dx = b.x - a.x,
      dy = b.y - a.y;
    const line = { dx, dy, c: dx * a.y - dy * a.x, origin: a, reach: a, live: new Set() };
    lines.add(line);
    a.starts.push(id);
    b.ends.push(id);
    return { line: lines.floor(line), end: b };
  });
  let here = null;
  let phase = 1;
  const status = new SortedSet((l, m) => side(m, here) || phase * sign(turn(m, l)));
  const schedule = (l, m) => {
    if (!l || !m) return;
    const w = turn(m, l);
    if (w <= 0n) return;
    const p = { x: m.c * l.dx - l.c * m.dx, y: m.c * l.dy - l.c * m.dy, w };
    if (byPlace(p, here) > 0 && byPlace(p, l.reach) <= 0 && byPlace(p, m.reach) <= 0) eventAt(p.x, p.y, w);
  };
  const pairs = [];
  const notBelow = (l) => side(l, here) <= 0;
  while (events.size > 0) {
    here = events.first();
    events.delete(here);
    phase = -1;
    const through = [];
    for (let l = status.firstWhere(notBelow); l && side(l, here) === 0; l = status.firstWhere(notBelow)) {
      status.delete(l);
      through.push(l);
    }
    for (const id of here.starts) {
      const { line, end } = parts[id];
      if (line.live.size === 0) through.push(line);
      for (const other of line.live) pairs.push([id, other]);
      line.live.add(id);
      if (byPlace(end, line.reach) > 0) line.reach = end;
    }
    for (let i = 1; i < through.length; i++) {
      for (let j = 0; j < i; j++) {
        for (const s of through[i].live) for (const t of through[j].live) pairs.push([s, t]);
      }
    }
    for (const id of here.ends) parts[id].line.live.delete(id);
    phase = 1;
    for (const line of through) if (line.live.size > 0) status.add(line);
    schedule(
      status.lastWhere((l) => side(l, here) > 0),
      status.firstWhere(notBelow),
    );
    schedule(
      status.lastWhere((l) => side(l, here) >= 0),
      status.firstWhere((l) => side(l, here) < 0),
    );
  }
  return pairs;
}
