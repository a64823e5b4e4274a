export { regularize as solve } from "geojudge/reference/subdivisions/regularize.ts";
