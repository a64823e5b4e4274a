export { bruteSearch as build } from "geojudge/checkers/ranges/brute-search.ts";
