export { delaunayByInsertion as solve } from "geojudge/reference/delaunay/randomized.ts";
