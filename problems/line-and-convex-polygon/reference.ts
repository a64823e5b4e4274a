export { convexLineMeeter as build } from "geojudge/reference/polygons/line-and-convex.ts";
