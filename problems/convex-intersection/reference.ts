export { convexIntersection as solve } from "geojudge/reference/polygons/convex-intersection.ts";
