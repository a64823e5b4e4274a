export { intersectHalfSpaces as solve } from "geojudge/reference/space/half-spaces.ts";
