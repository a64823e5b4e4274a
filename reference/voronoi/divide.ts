// The Voronoi diagram by divide and conquer, in O(n log n).
import { inCircle, orient2d } from "../library/predicates.ts";
import type { Point } from "../library/types.ts";
import { compareXY } from "../plane.ts";
import { attach, type Diagram, detach, Link, neighboursOf } from "./links.ts";

/** A finished half, by the hull links that leave its first site counter-clockwise and its last site clockwise. */
type Half = [first: Link, last: Link];

/** The sites must be distinct. */
export function voronoiByHalves(sites: readonly Point[]): Diagram {
  const diagram: Diagram = { sites: [...sites], anySide: sites.map(() => undefined) };
  const order = [...sites.keys()].sort((i, j) => compareXY(sites[i], sites[j]));
  const build = (low: number, high: number): Half => {
    if (high - low <= 3) return twoOrThree(diagram, order.slice(low, high));
    const middle = (low + high) >> 1;
    return stitch(diagram, build(low, middle), build(middle, high));
  };
  if (sites.length > 1) build(0, sites.length);
  return diagram;
}

/** Each site's neighbours, counter-clockwise. */
export function voronoiNeighbours(sites: readonly Point[]): number[][] {
  const diagram = voronoiByHalves(sites);
  return sites.map((_, site) => neighboursOf(diagram, site));
}

function join(diagram: Diagram, from: number, to: number, afterAtFrom?: Link, afterAtTo?: Link): Link {
  const link = new Link(from, to);
  attach(diagram, link, afterAtFrom);
  attach(diagram, link.twin, afterAtTo);
  return link;
}

function twoOrThree(diagram: Diagram, [a, b, c]: number[]): Half {
  const ab = join(diagram, a, b);
  if (c === undefined) return [ab, ab.twin];
  const bc = join(diagram, b, c, ab.twin);
  const turn = orient2d(diagram.sites[a], diagram.sites[b], diagram.sites[c]);
  if (turn === 0) return [ab, bc.twin];
  const ac = join(diagram, a, c, ab, bc.twin);
  return turn > 0 ? [ab, bc.twin] : [ac, ac.twin];
}

/** Links the ends of the halves' lower common tangent, from left to right. The seam comes in along their bisector. */
function lowerTangent(diagram: Diagram, leftLast: Link, rightFirst: Link): Link {
  const { sites } = diagram;
  let [left, right] = [leftLast, rightFirst];
  for (;;) {
    if (orient2d(sites[left.from], sites[left.to], sites[right.from]) > 0) left = left.twin.cw;
    else if (orient2d(sites[right.from], sites[right.to], sites[left.from]) < 0) right = right.twin.ccw;
    else return join(diagram, left.from, right.from, left, right.cw);
  }
}

/**
 * The side through which the seam would leave the cell of `start.from`, looking round the cell in one direction.
 * Sides that lie wholly beyond the seam are dropped on the way, which pays for the search.
 */
function exitFrom(diagram: Diagram, seam: Link, start: Link, direction: "ccw" | "cw"): Link | undefined {
  const { sites } = diagram;
  const [left, right] = [sites[seam.from], sites[seam.to]];
  let side = start[direction];
  if (orient2d(left, right, sites[side.to]) <= 0) return undefined;
  while (side[direction] !== start && inCircle(left, right, sites[side.to], sites[side[direction].to]) > 0) {
    const beyond = side;
    side = side[direction];
    detach(diagram, beyond);
  }
  return side;
}

/**
 * Follows the seam, the points equally far from both halves, from the bottom up.
 * Invariant: the seam now runs along the bisector of seam.from and seam.to, and below it the diagram is final.
 */
function stitch(diagram: Diagram, [first, leftLast]: Half, [rightFirst, last]: Half): Half {
  const { sites } = diagram;
  let seam = lowerTangent(diagram, leftLast, rightFirst);
  const whole: Half = [seam.from === first.from ? seam : first, seam.to === last.from ? seam.twin : last];
  for (;;) {
    const left = exitFrom(diagram, seam, seam, "ccw");
    const right = exitFrom(diagram, seam, seam.twin, "cw");
    // Of two crossings, the seam reaches first the one whose circle doesn't hold the other's site.
    if (left && (!right || inCircle(sites[seam.from], sites[seam.to], sites[left.to], sites[right.to]) <= 0)) {
      seam = join(diagram, left.to, seam.to, left.twin, seam.twin.cw);
    } else if (right) {
      seam = join(diagram, seam.from, right.to, seam, right.twin.cw);
    } else return whole;
  }
}
