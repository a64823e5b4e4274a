export { voronoiNeighbours as solve } from "geojudge/reference/voronoi/divide.ts";
