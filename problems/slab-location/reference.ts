export { slabLocator as build } from "geojudge/reference/location/slabs.ts";
