// Adds a site to a Voronoi diagram by walking round its new cell, from one old cell to the next.
import { inCircle } from "../library/predicates.ts";
import type { Point } from "../library/types.ts";
import { squaredDistance } from "../plane.ts";
import { voronoiByHalves } from "./divide.ts";
import { attach, type Diagram, detach, Link, sidesOf } from "./links.ts";

/**
 * Three guard sites close every real cell. A circle through three integer points within 10^7 has a radius below
 * 2^74, so guards this far out only shorten unbounded edges. The predicates are exact on any doubles.
 */
const FAR = 2 ** 80;
const GUARDS: readonly Point[] = [
  [-FAR, -FAR],
  [FAR, -FAR],
  [0, FAR],
];

export class GrowingDiagram {
  /** The guards come first in it, so its site numbers run ahead of the caller's. */
  private readonly diagram: Diagram;

  constructor(sites: readonly Point[]) {
    this.diagram = voronoiByHalves([...GUARDS, ...sites]);
  }

  /** Adds a site that lies in the cell of `owner`, and returns its neighbours. */
  add(site: Point, owner: number): number[] {
    const { diagram } = this;
    const { cut, swallowed } = this.walkRound(site, this.firstCut(site, owner + GUARDS.length));
    for (const side of swallowed) detach(diagram, side);
    const index = diagram.sites.push(site) - 1;
    for (const side of cut) {
      const link = new Link(index, side.from);
      attach(diagram, link, diagram.anySide[index]);
      attach(diagram, link.twin, side);
    }
    return cut.map((side) => side.from - GUARDS.length).filter((neighbour) => neighbour >= 0);
  }

  /** A site nearest to the point. It is `start` if that is one; otherwise some neighbour of `start` is nearer. */
  nearest(point: Point, start: number): number {
    const distance = (site: number): number => squaredDistance(this.diagram.sites[site], point);
    let best = start + GUARDS.length;
    for (let from = -1; from !== best; ) {
      from = best;
      for (const { to } of sidesOf(this.diagram, from)) if (distance(to) < distance(best)) best = to;
    }
    return best - GUARDS.length;
  }

  /** Whether the vertex at the side's left end is strictly nearer to the new site than to its own three. */
  private swallows(site: Point, { from, to, ccw }: Link): boolean {
    const { sites } = this.diagram;
    return inCircle(sites[from], sites[to], sites[ccw.to], site) > 0;
  }

  /** A side of the owner's cell that loses its left end and keeps its right one. */
  private firstCut(site: Point, owner: number): Link {
    let side = this.diagram.anySide[owner] as Link;
    while (!this.swallows(site, side)) side = side.ccw;
    while (this.swallows(site, side.twin)) side = side.cw;
    return side;
  }

  /**
   * The sides that the new cell's boundary cuts, counter-clockwise, and those that lie inside it. After each cut the
   * walk follows the lost part of the next cell's boundary. The lost parts form a tree with one leaf for each cut,
   * and each of its edges is passed twice, so this takes O(s).
   */
  private walkRound(site: Point, first: Link): { cut: Link[]; swallowed: Link[] } {
    const cut: Link[] = [];
    const swallowed: Link[] = [];
    let side = first;
    do {
      cut.push(side);
      for (side = side.twin.cw; this.swallows(site, side.twin); side = side.cw) {
        if (side.from < side.to) swallowed.push(side);
      }
    } while (side !== first);
    return { cut, swallowed };
  }
}
