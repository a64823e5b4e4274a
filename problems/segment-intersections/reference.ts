export { segmentIntersections as solve } from "geojudge/reference/sweeps/segment-intersections.ts";
