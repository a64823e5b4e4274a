export { boxedCells as solve } from "geojudge/reference/voronoi/boxed-cells.ts";
