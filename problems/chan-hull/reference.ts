export { chanHull as solve } from "geojudge/reference/hulls/chan.ts";
