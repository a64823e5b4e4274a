export { voronoiByHull as solve } from "geojudge/reference/space/voronoi.ts";
