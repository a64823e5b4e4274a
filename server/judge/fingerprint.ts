import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { compileBundle } from "../languages/javascript/compiler/compile.ts";
import { PACKAGE_ROOT } from "../paths.ts";
import { guestBundle } from "../sandbox/harness-bundle.ts";
import { hashOf } from "./cache.ts";

const PROBE = "export function solve(list, ...rest) { for (const item of [...list]) if (item) return rest; }";

let known: Promise<string> | undefined;

async function take(): Promise<string> {
  const harnesses = await Promise.all([guestBundle("solver"), guestBundle("author")]);
  const plan = await readFile(join(PACKAGE_ROOT, "server", "judge", "plan.ts"), "utf8");
  return hashOf(harnesses, plan, compileBundle(PROBE, "metered").code);
}

/** A hash of the judge's own code that shapes cached tests, so that an upgrade never reads an outdated entry. */
export function fingerprint(): Promise<string> {
  known ??= take();
  return known;
}
