import type { Point, Segment } from "geojudge";
import { search, sheared } from "geojudge/reference/location/search-dag.ts";
import { spanOf } from "geojudge/reference/location/spans.ts";
import { TrapezoidalMap } from "geojudge/reference/location/trapezoidal-map.ts";

export function build(): { insert(segment: Segment): number; depth(q: Point): number } {
  const map = new TrapezoidalMap();
  let count = 0;
  return {
    insert(segment) {
      map.insert(spanOf(segment, count++));
      return map.trapezoids.size;
    },
    depth: (q) => search(map.root, sheared(q)).path.length,
  };
}
