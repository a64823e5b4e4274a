// Removes a site from a Voronoi diagram by filling its cell with the diagram of its neighbours, in O(s log s).
import { inCircle, orient2d } from "../library/predicates.ts";
import type { Point } from "../library/types.ts";
import { onSegment } from "../plane.ts";
import { voronoiByHalves, voronoiNeighbours } from "./divide.ts";
import { apexOf, type Diagram, hasLength, type Link, sidesOf } from "./links.ts";

/** Whether the side's left end, a vertex or a direction to infinity, is nearer to `site` than to the side's own two. */
function endsNearer(diagram: Diagram, side: Link, site: Point): boolean {
  const [a, b] = [diagram.sites[side.from], diagram.sites[side.to]];
  const apex = apexOf(diagram, side);
  if (apex !== undefined) return inCircle(a, b, diagram.sites[apex], site) > 0;
  return orient2d(a, b, site) > 0 || onSegment(site, a, b);
}

export class ShrinkingDiagram {
  private readonly sites: readonly Point[];
  /** Invariant: exactly the present sites that share an edge of positive length. Cells only grow, so none part. */
  private readonly neighbours: Set<number>[];

  constructor(sites: readonly Point[]) {
    this.sites = sites;
    this.neighbours = voronoiNeighbours(sites).map((list) => new Set(list));
  }

  /** Removes a site, and returns the pairs that become neighbours. */
  remove(site: number): [number, number][] {
    const { sites, neighbours } = this;
    const heirs = [...neighbours[site]];
    const patch = voronoiByHalves(heirs.map((heir) => sites[heir]));
    const pairs: [number, number][] = [];
    heirs.forEach((heir, local) => {
      neighbours[heir].delete(site);
      for (const side of sidesOf(patch, local)) {
        const other = heirs[side.to];
        // The patch is right only inside the old cell. A side enters that cell exactly if one of its ends does.
        if (neighbours[heir].has(other) || !endsNearer(patch, side, sites[site]) || !hasLength(patch, side)) continue;
        neighbours[heir].add(other);
        neighbours[other].add(heir);
        pairs.push([heir, other]);
      }
    });
    return pairs;
  }

  /** The number of neighbours that a present site has now. */
  degree(site: number): number {
    return this.neighbours[site].size;
  }
}
