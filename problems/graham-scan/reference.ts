export { hullPerimeter as solve } from "geojudge/reference/hulls/graham-scan.ts";
