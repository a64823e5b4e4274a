// Fortune's sweep, in O(n log n). A horizontal line moves up. Invariant: the beach line bounds the points that are
// nearer to a site below the line than to the line, and every Voronoi vertex below the beach line has been reported.
import { column, orderOf, permuted } from "../flat.ts";
import type { Point, Triangle } from "../library/types.ts";
import { type Arc, BeachLine } from "./beach-line.ts";
import { CircleEvent, type Sites } from "./circle-event.ts";
import { type Circle, circleThrough } from "./circles.ts";
import { EventQueue } from "./event-queue.ts";

/** Three sites, counter-clockwise, on an empty circle. With m sites on it, the circle comes m - 2 times. */
export interface Vertex {
  sites: Triangle;
  circle: Circle;
}

/** Whether, with the sweep line through p, the arc of a lies above that of b at p's x. */
function isAbove({ xs, ys }: Sites, p: number, a: number, b: number): boolean {
  // The arc of a is |pa|² / 2(p.y - a.y) below p. Rounding keeps the order of two products or makes them equal.
  const belowA = ys[p] - ys[a];
  const belowB = ys[p] - ys[b];
  const toA = (xs[p] - xs[a]) ** 2 + belowA ** 2;
  const toB = (xs[p] - xs[b]) ** 2 + belowB ** 2;
  if (toA * belowB !== toB * belowA) return toA * belowB < toB * belowA;
  return BigInt(toA) * BigInt(belowB) < BigInt(toB) * BigInt(belowA);
}

/** Whether p, on the sweep line, is left of the breakpoint that has the arc of a on its left and of b on its right. */
function isLeftOfBreakpoint(sites: Sites, p: number, a: number, b: number): boolean {
  const { xs, ys } = sites;
  if (ys[a] === ys[b]) return 2 * xs[p] < xs[a] + xs[b];
  // The higher site has the narrower parabola, which is on top between two breakpoints either side of that site.
  return ys[a] > ys[b] ? xs[p] < xs[a] || isAbove(sites, p, a, b) : xs[p] < xs[b] && isAbove(sites, p, a, b);
}

const turnLeft = ({ xs, ys }: Sites, a: number, b: number, c: number): boolean =>
  (xs[b] - xs[a]) * (ys[c] - ys[a]) > (ys[b] - ys[a]) * (xs[c] - xs[a]);

/** It numbers the sites in the order in which it meets them, so that those on the beach line lie together in memory. */
class Sweep {
  private readonly triangles: Triangle[] = [];
  /** For each site, its index in the input. */
  private readonly order: Int32Array;
  private readonly sites: Sites;
  private readonly beach = new BeachLine(0);
  private readonly queue = new EventQueue();

  constructor(points: readonly Point[]) {
    const [xs, ys] = [column(points, 0), column(points, 1)];
    this.order = orderOf(ys, xs);
    this.sites = { xs: permuted(xs, this.order), ys: permuted(ys, this.order) };
  }

  run(): Triangle[] {
    for (let site = 1; site < this.order.length; site++) {
      this.advanceTo(this.sites.ys[site]);
      this.siteEvent(site);
    }
    this.advanceTo(Number.POSITIVE_INFINITY);
    return this.triangles;
  }

  private siteEvent(site: number): void {
    const { sites, beach } = this;
    const below = beach.find((a, b) => isLeftOfBreakpoint(sites, site, a, b));
    const arc = beach.insertAfter(below, site);
    // In the lowest row there is no parabola to split yet.
    if (sites.ys[below.site] === sites.ys[site]) return;
    const rest = beach.insertAfter(arc, below.site);
    this.predict(below);
    this.predict(rest);
  }

  /** Handles the circle events up to and at the height y. */
  private advanceTo(y: number): void {
    const { queue } = this;
    for (let event = queue.lowest(); event && !event.isAbove(y); event = queue.lowest()) {
      queue.remove(event);
      this.circleEvent(event.arc);
    }
  }

  private circleEvent(arc: Arc): void {
    const { order } = this;
    const previous = arc.previous as Arc;
    const next = arc.next as Arc;
    this.triangles.push([order[previous.site], order[arc.site], order[next.site]]);
    this.beach.remove(arc);
    this.predict(previous);
    this.predict(next);
  }

  /** Replaces the arc's event. Its two breakpoints meet only if its site and the two beside it turn left. */
  private predict(arc: Arc): void {
    const { sites, queue } = this;
    const { previous, next } = arc;
    if (arc.event) queue.remove(arc.event);
    arc.event = undefined;
    if (!previous || !next || !turnLeft(sites, previous.site, arc.site, next.site)) return;
    arc.event = new CircleEvent(arc, sites, previous.site, arc.site, next.site);
    queue.add(arc.event);
  }
}

/** The three sites of each Voronoi vertex. The sites are distinct, and at most 9 · 10^7 apart. */
export const sweepTriangles = (sites: readonly Point[]): Triangle[] => new Sweep(sites).run();

/** The Voronoi vertices of distinct sites that are at most 9 · 10^7 apart. */
export function sweepVertices(sites: readonly Point[]): Vertex[] {
  return sweepTriangles(sites).map((triangle) => {
    const [a, b, c] = triangle;
    return { sites: triangle, circle: circleThrough(sites[a], sites[b], sites[c]) };
  });
}

// @budgetFactor 1.75: this takes fewer steps than it did in an earlier release, and budgets must not fall.
