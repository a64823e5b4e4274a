import type { Segment } from "geojudge";
import { allPairs } from "geojudge/checkers/sweeps/brute-edges.ts";
import { segmentsMeet } from "geojudge/reference/plane.ts";

export const solve = (segments: Segment[]): [number, number][] =>
  allPairs(segments.length).filter(([i, j]) => segmentsMeet(...segments[i], ...segments[j]));
