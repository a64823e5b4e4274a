// A Voronoi diagram without coordinates. Each side of a cell is a link from the cell's site to the site beyond that
// side, so the links are also the edges of a Delaunay triangulation, and the triangle left of a link stands for the
// Voronoi vertex at one end of the side. Where four or more sites share an empty circle, some sides have no length.
import { inCircle, orient2d } from "../library/predicates.ts";
import type { Point } from "../library/types.ts";

export class Link {
  readonly from: number;
  readonly to: number;
  /** The same side, seen from the other cell. */
  readonly twin: Link;
  /** The next sides of the cell of `from`, counter-clockwise and clockwise. */
  ccw: Link = this;
  cw: Link = this;

  constructor(from: number, to: number, twin?: Link) {
    this.from = from;
    this.to = to;
    this.twin = twin ?? new Link(to, from, this);
  }
}

/** The sites, and one side of each cell. A lone site's cell has none. */
export interface Diagram {
  sites: Point[];
  anySide: (Link | undefined)[];
}

/** Adds a side to its cell, counter-clockwise of `after`, or as the cell's first. */
export function attach(diagram: Diagram, link: Link, after: Link | undefined): void {
  diagram.anySide[link.from] = link;
  if (!after) return;
  link.cw = after;
  link.ccw = after.ccw;
  after.ccw.cw = link;
  after.ccw = link;
}

/** Takes a side out of both its cells. */
export function detach(diagram: Diagram, link: Link): void {
  for (const half of [link, link.twin]) {
    half.cw.ccw = half.ccw;
    half.ccw.cw = half.cw;
    diagram.anySide[half.from] = half.ccw === half ? undefined : half.ccw;
  }
}

/** The sides of a cell, counter-clockwise. */
export function sidesOf({ anySide }: Diagram, site: number): Link[] {
  const first = anySide[site];
  if (!first) return [];
  const sides = [first];
  for (let side = first.ccw; side !== first; side = side.ccw) sides.push(side);
  return sides;
}

/** The third site of the vertex at the link's left, or undefined where the side runs off to infinity. */
export function apexOf({ sites }: Diagram, { from, to, ccw }: Link): number | undefined {
  return orient2d(sites[from], sites[to], sites[ccw.to]) > 0 ? ccw.to : undefined;
}

/** Whether the side's two ends differ. */
export function hasLength(diagram: Diagram, link: Link): boolean {
  const { sites } = diagram;
  const left = apexOf(diagram, link);
  const right = apexOf(diagram, link.twin);
  if (left === undefined || right === undefined) return true;
  return inCircle(sites[link.from], sites[link.to], sites[left], sites[right]) !== 0;
}

/** The sites whose cells share an edge of positive length with this one's, counter-clockwise. */
export function neighboursOf(diagram: Diagram, site: number): number[] {
  return sidesOf(diagram, site)
    .filter((side) => hasLength(diagram, side))
    .map((side) => side.to);
}
