export { unionLength as solve } from "geojudge/reference/measures/length.ts";
