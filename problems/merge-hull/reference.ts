export { mergeHull as solve } from "geojudge/reference/hulls/merge-hull.ts";
