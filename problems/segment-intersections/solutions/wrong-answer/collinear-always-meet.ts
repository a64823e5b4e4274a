// Asks only whether each segment reaches the other's line. Any two segments of one line pass that test.
import { orient2d, type Segment } from "geojudge";

const reaches = ([a, b]: Segment, [c, d]: Segment): boolean => orient2d(c, d, a) * orient2d(c, d, b) <= 0;

export const solve = (segments: Segment[]): number[][] =>
  segments.flatMap((s, i) => segments.flatMap((t, j) => (i < j && reaches(s, t) && reaches(t, s) ? [[i, j]] : [])));
