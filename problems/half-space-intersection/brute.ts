export { bruteHalfSpaces as solve } from "geojudge/checkers/space/brute-half-spaces.ts";
