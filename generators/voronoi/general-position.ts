import { findTie } from "../../checkers/voronoi/general-position.ts";
import type { Point } from "../../reference/library/types.ts";

/** Drops one site of each tie until the distinct sites are in general position for order k, or too few for it. */
export function untied(sites: readonly Point[], k: number): { sites: Point[]; k: number } {
  const order = Math.min(k, sites.length - 1);
  const tie = findTie(sites, order);
  return tie ? untied(sites.toSpliced(Math.max(...tie), 1), k) : { sites: [...sites], k: order };
}
