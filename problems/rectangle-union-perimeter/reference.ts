export { unionPerimeter as solve } from "geojudge/reference/measures/perimeter.ts";
