import { Heap, type Point, type Rect } from "geojudge";

/** Returns each site's cell within the box, as its corners in counter-clockwise order. */
export function solve(sites: Point[], box: Rect): Point[][] {
  // new Heap(compare) is a priority queue, with push, peek, pop and size.
  return sites.map(() => []);
}
