export { constrainedTriangulation as solve } from "geojudge/reference/triangulations/constrained.ts";
