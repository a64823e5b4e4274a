import { join } from "node:path";
import { PACKAGE_ROOT } from "../../server/paths.ts";

export const LAUNCHER = join(PACKAGE_ROOT, "server/launch/geojudge.js");
