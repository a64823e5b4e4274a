// Fortune's sweep, in O(n log n). A horizontal line moves up. Invariant: the beach line bounds the points that are
// nearer to a site below the line than to the line, and every Voronoi vertex below the beach line has been reported.
import { Heap } from "../library/heap.ts";
import type { Point, Triangle } from "../library/types.ts";
import { cross, squaredDistance } from "../plane.ts";
import { type Arc, BeachLine } from "./beach-line.ts";
import { type Circle, circleThrough, compareHeights, type Height, heightOf, topOf } from "./circles.ts";

/** Three sites, counter-clockwise, on an empty circle. With m sites on it, the circle comes m - 2 times. */
export interface Vertex {
  sites: Triangle;
  circle: Circle;
}

/** The moment at which an arc shrinks to a point. */
interface CircleEvent extends Vertex {
  arc: Arc;
  top: Height;
}

/** Whether, with the sweep line through p, the arc of a lies above that of b at p's x. */
function isAbove(p: Point, a: Point, b: Point): boolean {
  // The arc of a is |pa|² / 2(p.y - a.y) below p. Rounding keeps the order of two products or makes them equal.
  const [toA, toB, belowA, belowB] = [squaredDistance(p, a), squaredDistance(p, b), p[1] - a[1], p[1] - b[1]];
  if (toA * belowB !== toB * belowA) return toA * belowB < toB * belowA;
  return BigInt(toA) * BigInt(belowB) < BigInt(toB) * BigInt(belowA);
}

/** Whether p, on the sweep line, is left of the breakpoint that has the arc of a on its left and of b on its right. */
function isLeftOfBreakpoint(p: Point, a: Point, b: Point): boolean {
  if (a[1] === b[1]) return 2 * p[0] < a[0] + b[0];
  // The higher site has the narrower parabola, which is on top between two breakpoints either side of that site.
  return a[1] > b[1] ? p[0] < a[0] || isAbove(p, a, b) : p[0] < b[0] && isAbove(p, a, b);
}

class Sweep {
  readonly vertices: Vertex[] = [];
  private readonly sites: readonly Point[];
  private readonly beach: BeachLine;
  private readonly queue = new Heap<CircleEvent>((a, b) => compareHeights(a.top, b.top));
  /** Each arc's current event. Any other in the queue is a false alarm. */
  private readonly pending = new Map<Arc, CircleEvent>();

  constructor(sites: readonly Point[], lowest: number) {
    this.sites = sites;
    this.beach = new BeachLine(lowest);
  }

  siteEvent(site: number): void {
    const { sites, beach } = this;
    const below = beach.find((a, b) => isLeftOfBreakpoint(sites[site], sites[a], sites[b]));
    const arc = beach.insertAfter(below, site);
    // In the lowest row there is no parabola to split yet.
    if (sites[below.site][1] === sites[site][1]) return;
    const rest = beach.insertAfter(arc, below.site);
    this.predict(below);
    this.predict(rest);
  }

  /** Handles the circle events up to and at a height, or all of them. */
  advanceTo(height?: Height): void {
    const { queue } = this;
    for (let event = queue.peek(); event; event = queue.peek()) {
      if (height && compareHeights(event.top, height) > 0) return;
      queue.pop();
      if (this.pending.get(event.arc) === event) this.circleEvent(event);
    }
  }

  private circleEvent({ arc, sites, circle }: CircleEvent): void {
    this.vertices.push({ sites, circle });
    this.pending.delete(arc);
    this.beach.remove(arc);
    this.predict(arc.previous as Arc);
    this.predict(arc.next as Arc);
  }

  /** Replaces the arc's event. Its two breakpoints meet only if its site and the two beside it turn left. */
  private predict(arc: Arc): void {
    const { previous, next } = arc;
    this.pending.delete(arc);
    if (!previous || !next) return;
    const [a, b, c] = [this.sites[previous.site], this.sites[arc.site], this.sites[next.site]];
    if (cross(a, b, c) <= 0) return;
    const circle = circleThrough(a, b, c);
    const event: CircleEvent = { arc, sites: [previous.site, arc.site, next.site], circle, top: topOf(circle) };
    this.pending.set(arc, event);
    this.queue.push(event);
  }
}

/** The Voronoi vertices of distinct sites that are at most 9 · 10^7 apart. */
export function sweepVertices(sites: readonly Point[]): Vertex[] {
  const order = [...sites.keys()].sort((i, j) => sites[i][1] - sites[j][1] || sites[i][0] - sites[j][0]);
  const sweep = new Sweep(sites, order[0]);
  for (const site of order.slice(1)) {
    sweep.advanceTo(heightOf(sites[site][1]));
    sweep.siteEvent(site);
  }
  sweep.advanceTo();
  return sweep.vertices;
}
