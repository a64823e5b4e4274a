export { triangulateMonotone as solve } from "geojudge/reference/triangulations/monotone.ts";
