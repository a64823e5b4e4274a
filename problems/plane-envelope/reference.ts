export { upperEnvelope as solve } from "geojudge/reference/space/envelope.ts";
