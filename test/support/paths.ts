// What the suites and the benchmarks share. It imports nothing of vitest's.
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../../server/paths.ts";

export const LAUNCHER = join(PACKAGE_ROOT, "server/launch/geojudge.js");

export const TEST_SALT = "the salt of the test suites";

/** Entries are keyed by everything that shapes them, so suites and runs can share one cache. */
export const sharedCacheFolder = join(tmpdir(), `geojudge-test-cache-${process.getuid?.() ?? 0}`);

export const inJavaScript = (text) => ({ text, language: "javascript" });

/** A task for a program, with limits that don't get in the way. */
export const roomyTask = (input, limits = {}) => ({
  input,
  seed: "",
  hidden: false,
  limits: { steps: 2 ** 50, cpuMs: 60_000, memoryMb: 1024, answerChars: 2 ** 26, ...limits },
});
