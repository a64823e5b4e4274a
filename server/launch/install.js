// Runs before `npm start` and `npm test`, on any Node from 20 up: installs a checkout's dependencies if they are
// missing or differ from the lock file.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const root = new URL("../../", import.meta.url);

/**
 * @param {string} path
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function packagesIn(path) {
  const file = new URL(path, root);
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")).packages : {};
}

const installed = packagesIn("node_modules/.package-lock.json");
const upToDate = Object.entries(packagesIn("package-lock.json")).every(
  ([path, { version, optional }]) => path === "" || optional || installed[path]?.version === version,
);

if (!upToDate) {
  console.error("Installing dependencies.");
  const { status } = spawnSync("npm ci --include=dev --loglevel=error", { cwd: root, stdio: "inherit", shell: true });
  process.exit(status ?? 1);
}
