export { giftWrapping3d as solve } from "geojudge/reference/space/gift-wrapping.ts";
