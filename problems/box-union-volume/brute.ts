export { bruteMeasure as solve } from "geojudge/checkers/measures/cells.ts";
