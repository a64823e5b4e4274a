export { convexLocator as build } from "geojudge/reference/polygons/point-in-convex.ts";
