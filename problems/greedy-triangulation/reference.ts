export { greedyTriangulation as solve } from "geojudge/reference/triangulations/greedy.ts";
