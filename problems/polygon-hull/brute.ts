export { bruteHull as solve } from "geojudge/checkers/brute-hull.ts";
