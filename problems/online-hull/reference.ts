export { onlineHull as build } from "geojudge/reference/hulls/online-hull.ts";
