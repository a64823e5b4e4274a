import type { Point, Segment } from "geojudge";
import { BruteMap, inOrder, shearedX } from "geojudge/checkers/location/brute-map.ts";
import type { Sides } from "geojudge/reference/location/trapezoidal-map.ts";

/** The questions that q is asked in the nodes that replace the leaf of its trapezoid. */
function questions({ leftp, rightp }: Sides, segment: Segment, q: Point): number {
  const [start, end] = inOrder(segment).map(shearedX);
  const asksStart = leftp === null || shearedX(leftp) < start;
  const asksEnd = rightp === null || end < shearedX(rightp);
  if (asksStart && shearedX(q) < start) return 1;
  return Number(asksStart) + Number(asksEnd) + Number(shearedX(q) < end);
}

/** No DAG: a depth is summed over the maps before each insertion. */
export function build(): { insert(segment: Segment): number; depth(q: Point): number } {
  const history: { segment: Segment; before: BruteMap; crossed: Sides[] }[] = [];
  let map = new BruteMap([]);
  return {
    insert(segment) {
      history.push({ segment, before: map, crossed: map.along(segment) });
      map = new BruteMap(history.map((step) => step.segment));
      return map.trapezoids.length;
    },
    depth: (q) =>
      history.reduce((sum, { segment, before, crossed }) => {
        const trapezoid = before.holding(q);
        return crossed.includes(trapezoid) ? sum + questions(trapezoid, segment, q) : sum;
      }, 0),
  };
}
