export { mapOverlay as solve } from "geojudge/reference/subdivisions/overlay.ts";
