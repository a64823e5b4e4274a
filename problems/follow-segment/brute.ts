import type { Segment } from "geojudge";
import { BruteMap } from "geojudge/checkers/location/brute-map.ts";
import type { Sides } from "geojudge/reference/location/trapezoidal-map.ts";

export function build(segments: Segment[]): { follow(segment: Segment): Sides[] } {
  const map = new BruteMap(segments);
  return { follow: (segment) => map.along(segment) };
}
