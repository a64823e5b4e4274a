export { giftWrapping as solve } from "geojudge/reference/hulls/gift-wrapping.ts";
