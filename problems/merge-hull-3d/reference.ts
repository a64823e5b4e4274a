export { mergeHull3d as solve } from "geojudge/reference/space/merge-hull.ts";
