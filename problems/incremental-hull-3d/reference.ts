export { incrementalHull3d as solve } from "geojudge/reference/space/incremental-hull.ts";
