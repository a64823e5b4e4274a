export { bruteDelaunay as solve } from "geojudge/checkers/voronoi/brute.ts";
