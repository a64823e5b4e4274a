import type { Point } from "../../reference/library/types.ts";
import { orderKCells } from "../../reference/voronoi/order-k.ts";

/**
 * Four of the distinct sites on a circle with fewer than k sites inside, or three on a line with fewer than k on one
 * side, if there are any. These are the ties that show in the diagrams up to order k.
 */
export function findTie(sites: readonly Point[], k: number): number[] | undefined {
  let found: number[] | undefined;
  orderKCells(sites, k + 1, (tie) => {
    found = tie;
  });
  return found;
}
