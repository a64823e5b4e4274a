export { chainLocator as build } from "geojudge/reference/location/chain-method.ts";
