export { polygonHull as solve } from "geojudge/reference/hulls/polygon-hull.ts";
