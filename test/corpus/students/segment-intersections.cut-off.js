// A sweep in BigInt, with one sorted set for the events and one for the status: O((n + k) log n).
// Up to 500 segments, it tries every pair instead.
import { orient2d, SortedSet } from "geojudge";

const sign = (v) => (v > 0n ? 1 : v < 0n ? -1 : 0);
const exact = ([x, y]) => ({ x: BigInt(x), y: BigInt(y), w: 1n, starts: [] });
const order = (p, q) => sign(p.x * q.w - q.x * p.w) || sign(p.y * q.w - q.y * p.w);
const side = (s, p) => sign(s.dx * (p.y - s.a.y * p.w) - s.dy * (p.x - s.a.x * p.w));
const bySlope = (s, t) => sign(s.dy * t.dx - t.dy * s.dx);

function segment(p, q, id) {
  const [a, b] = [exact(p), exact(q)].sort(order);
  return { a, b, dx: b.x - a.x, dy: b.y - a.y, id };
}

/** Calls visit(point, segment below, segments that arrive, segments that leave), the lists from the bottom up. */
function sweep(segments, visit) {
  const queue = new SortedSet(order);
  for (const s of segments) {
    queue.add(s.a);
    queue.add(s.b);
    queue.floor(s.a).starts.push(s);
  }
  let here;
  let way;
  const status = new SortedSet((s, t) => side(t, here) || way * bySlope(s, t) || s.id - t.id);
  function check(s, t) {
    if (!s || !t || bySlope(s, t) <= 0) return;
    const w = t.dx * s.dy - t.dy * s.dx;
    const along = t.dx * (t.a.y - s.a.y) - t.dy * (t.a.x - s.a.x);
    const p = { x: s.a.x * w + along * s.dx, y: s.a.y * w + along * s.dy, w, starts: [] };
    if (order(p, here) > 0 && order(p, s.b) < 0 && order(p, t.b) < 0) queue.add(p);
  }
  while (queue.size) {
    here = queue.first();
    queue.delete(here);
    const below = status.lastWhere((s) => side(s, here) > 0);
    const arriving = [];
    way = -1;
    let above = status.firstWhere((s) => side(s, here) <= 0);
    while (above && side(above, here) === 0) {
      arriving.push(above);
      status.delete(above);
      above = status.firstWhere((s) => side(s, here) <= 0);
    }
    way = 1;
    const leaving = [...arriving.filter((s) => order(s.b, here) > 0), ...here.starts];
    leaving.sort((s, t) => bySlope(s, t) || s.id - t.id);
    for (const s of leaving) status.add(s);
    visit(here, below, arriving, leaving);
    check(below, leaving[0] ?? above);
    check(leaving.at(-1), above);
  }
}

export function solve(segments) {
  const pairs = [];
  if (segments.length <= 500) {
    const apart = (s, t, a) => Math.max(s[0][a], s[1][a]) < Math.min(t[0][a], t[1][a]);
    const straddles = ([a, b], [c, d]) => orient2d(a, b, c) * orient2d(a, b, d) <= 0;
    for (const [i, s] of segments.entries()) {
      for (let j = 0; j < i; j++) {
        const t = segments[j];
        if (apart(s, t, 0) || apart(t, s, 0) || apart(s, t, 1) || apart(t, s, 1)) continue;
        if (straddles(s, t) && straddles(t, s)) pairs.push([i, j]);
      }
    }
    return pairs;
  }
  const all = segments.map(([p, q], id) => segment(p, q, id));
  sweep(all, (here, _below, arriving) => {
    // The sort is stable, so among parallel segments those that start here come last.
    const through = [...arriving, ...here.starts].sort(bySlope);
    let firstParallel = 0;
    through.forEach((s, i) => {
      if (bySlope(through[firstParallel], s) !== 0) firstParallel = i;
      for (const t of through.slice(0, order(s.a, here) === 0 ? i : firstParallel)) pairs.push([s.id, t.id]);
    });
  });
  return pairs;
}
