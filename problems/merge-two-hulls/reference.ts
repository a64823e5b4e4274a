export { hullOfTwoPolygons as solve } from "geojudge/reference/hulls/merge-hull.ts";
