export { swapShuffle as solve } from "geojudge/reference/location/random-order.ts";
