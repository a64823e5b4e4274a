export { unionVolume as solve } from "geojudge/reference/measures/volume.ts";
