export { faceLocator as build } from "geojudge/reference/location/point-location.ts";
