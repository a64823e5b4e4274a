import { join } from "node:path";
import { build } from "../bundler.ts";
import { PACKAGE_ROOT } from "../paths.ts";

const bundles = new Map<string, Promise<string>>();

async function bundle(name: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [
      join(
        PACKAGE_ROOT,
        "server/languages",
        { solver: "javascript/harness", stdio: "javascript/stdio", author: "author/harness" }[name] as string,
        "harness.ts",
      ),
    ],
    // The bundle names CommonJS files by their paths, and is part of the cache's keys.
    absWorkingDir: PACKAGE_ROOT,
    bundle: true,
    write: false,
    format: "iife",
    globalName: "harness",
    platform: "neutral",
    minifyWhitespace: true,
    tsconfigRaw: {},
    logLevel: "silent",
  });
  return `(function(){"use strict";${outputFiles[0].text};return harness.default})()`;
}

/** The script of one of our harnesses, from its folder under server/guest. It leaves nothing in the global scope. */
export function guestBundle(name: "solver" | "stdio" | "author"): Promise<string> {
  const code = bundles.get(name) ?? bundle(name);
  bundles.set(name, code);
  return code;
}
