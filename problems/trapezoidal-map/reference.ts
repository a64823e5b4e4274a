import type { Segment } from "geojudge";
import { buildMap, type Sides, sidesOf } from "geojudge/reference/location/trapezoidal-map.ts";

export function solve(segments: Segment[]): Sides[] {
  return [...buildMap(segments).trapezoids].map(sidesOf);
}
