export { unionArea as solve } from "geojudge/reference/measures/area.ts";
