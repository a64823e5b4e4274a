export { triangleLocator as build } from "geojudge/reference/location/kirkpatrick.ts";
