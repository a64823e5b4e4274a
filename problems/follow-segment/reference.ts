import type { Segment } from "geojudge";
import { spanOf } from "geojudge/reference/location/spans.ts";
import { buildMap, type Sides, sidesOf } from "geojudge/reference/location/trapezoidal-map.ts";

export function build(segments: Segment[]): { follow(segment: Segment): Sides[] } {
  const map = buildMap(segments);
  return { follow: (segment) => map.follow(spanOf(segment, segments.length)).map(sidesOf) };
}
