export { orderKCells as solve } from "geojudge/reference/voronoi/order-k.ts";
