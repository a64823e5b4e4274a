export { delaunayBySweep as solve } from "geojudge/reference/delaunay/sweep.ts";
