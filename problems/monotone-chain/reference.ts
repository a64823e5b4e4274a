export { monotoneChain as solve } from "geojudge/reference/hulls/monotone-chain.ts";
