// O(n²): Fortune's sweep with the beach line in a linked list, which each site searches from the left.
import { Heap, orient2d, type Point, type Rect } from "geojudge";

interface Arc {
  id: number;
  left?: Arc;
  right?: Arc;
  event?: Event;
}

/** It happens at the height (y + √square) / scale. */
interface Event {
  y: bigint;
  square: bigint;
  scale: bigint;
  arc?: Arc;
}

/** The sign of a + √p - √q. */
function signOf(a: bigint, p: bigint, q: bigint): number {
  if (a < 0n) return -signOf(-a, q, p);
  const rest = q - a * a - p;
  return rest < 0n ? 1 : Number(4n * a * a * p - rest * rest);
}

const byHeight = (e: Event, f: Event): number =>
  signOf(e.y * f.scale - f.y * e.scale, e.square * f.scale * f.scale, f.square * e.scale * e.scale);

function circleTop(a: Point, b: Point, c: Point): Event {
  const [bx, by, cx, cy] = [b[0] - a[0], b[1] - a[1], c[0] - a[0], c[1] - a[1]].map(BigInt);
  const [bb, cc, scale] = [bx * bx + by * by, cx * cx + cy * cy, 2n * (bx * cy - by * cx)];
  const [dx, dy] = [bb * cy - cc * by, cc * bx - bb * cx];
  return { y: BigInt(a[1]) * scale + dy, square: dx * dx + dy * dy, scale };
}

/** Whether the new site p is right of the breakpoint between the arcs of a and b. */
function passes(p: Point, a: Point, b: Point): boolean {
  if (a[1] === b[1]) return 2 * p[0] >= a[0] + b[0];
  if (a[1] > b[1] ? p[0] < a[0] : p[0] >= b[0]) return a[1] < b[1];
  const [toA, toB] = [(p[0] - a[0]) ** 2 + (p[1] - a[1]) ** 2, (p[0] - b[0]) ** 2 + (p[1] - b[1]) ** 2];
  const lead = toA * (p[1] - b[1]) - toB * (p[1] - a[1]);
  return lead === 0 ? BigInt(toA) * BigInt(p[1] - b[1]) >= BigInt(toB) * BigInt(p[1] - a[1]) : lead > 0;
}

/** For each point, which neighbour follows which. */
function sweep(points: Point[]): Map<number, number>[] {
  const rings = points.map(() => new Map<number, number>());
  const events = new Heap(byHeight);
  const watch = (arc: Arc): void => {
    arc.event = undefined;
    if (!arc.left || !arc.right) return;
    const [a, b, c] = [points[arc.left.id], points[arc.id], points[arc.right.id]];
    if (orient2d(a, b, c) <= 0) return;
    arc.event = { ...circleTop(a, b, c), arc };
    events.push(arc.event);
  };
  const advance = (limit?: Event): void => {
    while (events.size > 0 && (!limit || byHeight(events.peek() as Event, limit) <= 0)) {
      const event = events.pop() as Event;
      if (event.arc?.event !== event) continue;
      const { id, left, right } = event.arc as Required<Arc>;
      rings[left.id].set(id, right.id);
      rings[id].set(right.id, left.id);
      rings[right.id].set(left.id, id);
      [left.right, right.left] = [right, left];
      watch(left);
      watch(right);
    }
  };
  const [lowest, ...order] = [...points.keys()].sort((i, j) => points[i][1] - points[j][1]);
  const head: Arc = { id: lowest };
  for (const id of order) {
    advance({ y: BigInt(points[id][1]), square: 0n, scale: 1n });
    let arc = head;
    while (arc.right && passes(points[id], points[arc.id], points[arc.right.id])) arc = arc.right;
    const rest: Arc = { id: arc.id, right: arc.right };
    if (rest.right) rest.right.left = rest;
    arc.right = rest.left = { id, left: arc, right: rest };
    watch(arc);
    watch(rest);
  }
  advance();
  return rings;
}

/** Four more sites that close every cell but own no point of the box. */
function fence([x1, y1, x2, y2]: Rect): Point[] {
  const gap = Math.ceil(1.5 * Math.max(x2 - x1, y2 - y1));
  return [
    [x1 - gap, y1],
    [x2, y1 - gap],
    [x2 + gap, y2],
    [x1, y2 + gap],
  ];
}

function circumcentre([x, y]: Point, b: Point, c: Point): Point {
  const [bx, by, cx, cy] = [b[0] - x, b[1] - y, c[0] - x, c[1] - y];
  const [bb, cc, d] = [bx * bx + by * by, cx * cx + cy * cy, 2 * (bx * cy - by * cx)];
  return [x + (bb * cy - cc * by) / d, y + (cc * bx - bb * cx) / d];
}

function clipToBox(cell: Point[], box: Rect): Point[] {
  return box.reduce((polygon: Point[], wall, side) => {
    const depth = (p: Point): number => (side < 2 ? p[side] - wall : wall - p[side - 2]);
    return polygon.flatMap((p, i): Point[] => {
      const q = polygon[(i + 1) % polygon.length];
      const t = depth(p) / (depth(p) - depth(q));
      const crossing: Point = [p[0] + t * (q[0] - p[0]), p[1] + t * (q[1] - p[1])];
      if (depth(p) < 0) return depth(q) < 0 ? [] : [crossing];
      return depth(q) < 0 ? [p, crossing] : [p];
    });
  }, cell);
}

export function solve(sites: Point[], box: Rect): Point[][] {
  const points = [...sites, ...fence(box)];
  return sweep(points)
    .slice(0, sites.length)
    .map((ring, id) => {
      const order = [...ring.keys()].slice(0, 1);
      while (order.length <= ring.size) order.push(ring.get(order[order.length - 1]) as number);
      return clipToBox(
        order.slice(1).map((c, i) => circumcentre(points[id], points[order[i]], points[c])),
        box,
      );
    });
}
