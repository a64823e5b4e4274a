#!/usr/bin/env node
// The `geojudge` command. It runs on Node 20 and later, and hands over to the Node that the package brings.
import { spawn, spawnSync } from "node:child_process";
import { existsSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** @returns {string} the path of the package's own Node, which is fetched now if npm skipped its install script */
function ownNode() {
  const folder = dirname(createRequire(import.meta.url).resolve("node/package.json"));
  const binary = join(folder, "bin", process.platform === "win32" ? "node.exe" : "node");
  if (!existsSync(binary)) {
    console.error("Fetching the version of Node that geojudge runs on.");
    spawnSync(process.execPath, ["installArchSpecificPackage.js"], { cwd: folder, stdio: ["ignore", 2, 2] });
  }
  if (!existsSync(binary)) throw new Error(`Node could not be installed in ${folder}. Try "npm rebuild node".`);
  return realpathSync(binary);
}

/** @param {string} node */
function handOver(node) {
  const args = [fileURLToPath(import.meta.url), ...process.argv.slice(2)];
  // The channel closes when this process dies, even by SIGKILL, and the child then follows it.
  const child = spawn(node, args, { stdio: ["inherit", "inherit", "inherit", "ipc"] });
  const signals = /** @type {const} */ (["SIGINT", "SIGTERM", "SIGHUP"]);
  for (const signal of signals) process.on(signal, () => child.kill(signal));
  child.on("exit", (code, signal) => {
    for (const each of signals) process.removeAllListeners(each);
    if (signal) process.kill(process.pid, signal);
    process.exit(code ?? 1);
  });
}

process.on("disconnect", () => process.kill(process.pid, "SIGKILL"));
process.channel?.unref();

try {
  const node = ownNode();
  if (node !== realpathSync(process.execPath)) handOver(node);
  else {
    await import("./strip-types.js");
    await import("../cli/main.ts");
  }
} catch (error) {
  const missing = /** @type {NodeJS.ErrnoException} */ (error).code === "MODULE_NOT_FOUND";
  console.error(missing ? 'geojudge\'s dependencies are missing. Run "npm ci" in its folder.' : error);
  process.exit(2);
}
