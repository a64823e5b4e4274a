import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The package's own folder, in a checkout or inside someone's node_modules. */
export const PACKAGE_ROOT = fileURLToPath(new URL("../", import.meta.url));

export const BUILT_IN_FOLDER = join(PACKAGE_ROOT, "problems");
