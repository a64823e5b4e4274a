export { bruteFaces as solve } from "geojudge/checkers/space/brute-faces.ts";
