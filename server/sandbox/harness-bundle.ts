import { fileURLToPath } from "node:url";
import { build } from "../bundler.ts";
import { PACKAGE_ROOT } from "../paths.ts";

const bundles = new Map<string, Promise<string>>();

async function bundle(entry: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [entry],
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

/** A harness as one script, whose value is the entry file's default export. It leaves nothing in the global scope. */
export function bundleHarness(entry: URL): Promise<string> {
  const code = bundles.get(entry.href) ?? bundle(fileURLToPath(entry));
  bundles.set(entry.href, code);
  return code;
}
