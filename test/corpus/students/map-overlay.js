// A sweep in BigInt that joins gaps by union-find. A gap that meets itself closes a hole: O((n + k) log n).
import { SortedSet } from "geojudge";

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

class Gap {
  parent = this;
  area = 0;
  holes = 0;
  constructor(names) {
    this.names = names;
  }

  get root() {
    if (this.parent !== this) this.parent = this.parent.root;
    return this.parent;
  }
}

export function solve(first, second) {
  const all = [...first, ...second].map(({ from, to, left, right }, id) => ({
    ...segment(from, to, id),
    label: { [id < first.length ? "first" : "second"]: (from[0] - to[0] || from[1] - to[1]) < 0 ? left : right },
  }));
  const outside = new Gap({ first: "outside", second: "outside" });
  const gaps = [];
  sweep(all, (here, below, arriving, leaving) => {
    const [x, y] = [here.x, here.y].map((v) => Number(v) / Number(here.w));
    const low = (below?.gap ?? outside).root;
    let high = low;
    for (const s of arriving) {
      const under = ((x - s.x) * (y + s.y)) / 2;
      high.area += under;
      high = s.gap.root;
      high.area -= under;
    }
    let names = low.names;
    leaving.forEach((s, i) => {
      names = { ...names, ...s.label };
      Object.assign(s, { x, y, gap: leaving[i + 1] ? new Gap(names) : high });
      if (leaving[i + 1] && bySlope(s, leaving[i + 1]) !== 0) gaps.push(s.gap);
    });
    if (leaving.length > 0) return;
    if (low === high) low.holes++;
    else {
      high.parent = low;
      low.area += high.area;
      low.holes += high.holes;
    }
  });
  return gaps
    .filter((g) => g.root === g && g !== outside.root)
    .map(({ names, area, holes }) => ({ ...names, area, holes }));
}
