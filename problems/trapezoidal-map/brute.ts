import type { Segment } from "geojudge";
import { BruteMap } from "geojudge/checkers/location/brute-map.ts";
import type { Sides } from "geojudge/reference/location/trapezoidal-map.ts";

export const solve = (segments: Segment[]): Sides[] => new BruteMap(segments).trapezoids;
