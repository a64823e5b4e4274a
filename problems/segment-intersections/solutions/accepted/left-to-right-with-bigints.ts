// O((n + k) log n): a sweep from left to right, with every point a fraction of BigInts.
import { type Point, type Segment, SortedSet } from "geojudge";

interface Spot {
  x: bigint;
  y: bigint;
  w: bigint;
  starts: Road[];
}

const spotAt = ([x, y]: Point): Spot => ({ x: BigInt(x), y: BigInt(y), w: 1n, starts: [] });
const order = (p: Spot, q: Spot): number => Number(p.x * q.w - q.x * p.w || p.y * q.w - q.y * p.w);

class Road {
  id: number;
  start: Spot;
  end: Spot;
  dx: bigint;
  dy: bigint;
  shift: bigint;

  constructor(segment: Segment, id: number) {
    this.id = id;
    [this.start, this.end] = segment.map(spotAt).sort(order);
    this.dx = this.end.x - this.start.x;
    this.dy = this.end.y - this.start.y;
    this.shift = this.dy * this.start.x - this.dx * this.start.y;
  }

  /** Positive when the spot is above the road's line. */
  side(p: Spot): bigint {
    return this.dx * p.y - this.dy * p.x + this.shift * p.w;
  }
}

const steeper = (r: Road, s: Road): number => Number(r.dy * s.dx - s.dy * r.dx);

export function solve(segments: Segment[]): [number, number][] {
  const events = new SortedSet(order);
  for (const road of segments.map((segment, id) => new Road(segment, id))) {
    events.add(road.start);
    events.add(road.end);
    events.floor(road.start)?.starts.push(road);
  }

  let here = spotAt([0, 0]);
  let past = -1;
  const status = new SortedSet<Road>((r, s) => Number(s.side(here)) || past * steeper(r, s) || r.id - s.id);
  const schedule = (r?: Road, s?: Road): void => {
    if (!r || !s || steeper(r, s) <= 0) return;
    const [u, v] = [-s.side(r.start), s.side(r.end)];
    if (u <= 0n || v <= 0n || r.side(s.start) * r.side(s.end) >= 0n) return;
    events.add({ x: v * r.start.x + u * r.end.x, y: v * r.start.y + u * r.end.y, w: u + v, starts: [] });
  };

  const pairs: [number, number][] = [];
  while (events.size > 0) {
    here = events.first() as Spot;
    events.delete(here);
    past = -1;
    const bundles: Road[][] = [];
    let above = status.firstWhere((road) => road.side(here) <= 0n);
    while (above && above.side(here) === 0n) {
      const last = bundles.at(-1);
      if (last && steeper(last[0], above) === 0) last.push(above);
      else bundles.push([above]);
      status.delete(above);
      above = status.firstWhere((road) => road.side(here) <= 0n);
    }
    const below = status.lastWhere((road) => road.side(here) > 0n);

    const met: Road[] = [];
    for (const bundle of [...bundles, ...here.starts.map((road) => [road])]) {
      for (const r of bundle) for (const s of met) pairs.push([r.id, s.id]);
      met.push(...bundle);
    }

    past = 1;
    const onward = met.filter((road) => order(road.end, here) > 0).sort((r, s) => steeper(r, s) || r.id - s.id);
    for (const road of onward) status.add(road);
    schedule(below, onward[0] ?? above);
    schedule(onward.at(-1), above);
  }
  return pairs;
}
