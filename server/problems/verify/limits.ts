// Catches a misspelt limit. It would read as undefined, and shapes and generators would quietly use their defaults.

import type { AuthorSandbox } from "../../languages/author/sandbox.ts";
import { CHECKER_FILE, FILES, type Problem } from "../../model/problem.ts";
import type { Recipe } from "../../model/tests.ts";

const GUARD_FILE = ".limits-guard.ts";
const UNDEFINED_LIMIT = "is read, but problem.json has no such limit";

/**
 * Only a name that `limits` lacks reaches its prototype. `JSON.stringify` asks every object for `toJSON`. The bundler
 * makes one copy of problem.json for imports with the `type` attribute, and another for those without.
 */
const GUARD = `import typed from "./${FILES.spec}" with { type: "json" };
import untyped from "./${FILES.spec}";
const guard = new Proxy({}, {
  get(inherited, name, limits) {
    if (typeof name === "symbol" || name === "toJSON" || name in inherited) return inherited[name];
    const known = Object.keys(limits).join(", ") || "none";
    const error = new Error("limits." + name + " ${UNDEFINED_LIMIT}. Add it, or use one of these: " + known + ".");
    error.stack = error.stack.replace(/\\n +at .*/, "");
    throw error;
  },
});
for (const { limits } of [typed, untyped]) if (limits) Object.setPrototypeOf(limits, guard);`;

/**
 * A copy of the problem whose code throws when it reads an undefined limit. It is for verifying only: a problem that is
 * published already goes on judging as it did.
 */
export function withGuardedLimits(problem: Problem): Problem {
  const files = new Map(problem.files).set(GUARD_FILE, GUARD);
  for (const path of [FILES.definition, CHECKER_FILE]) {
    // On the first line, so that errors keep their line numbers. A shebang there becomes a comment.
    const text = files.get(path)?.replace(/^#!/, "//");
    if (text !== undefined) files.set(path, `import "./${GUARD_FILE}";${text}`);
  }
  return { ...problem, files };
}

/**
 * Runs the guarded code's samples, figures and lowest rungs. Other faults are left to the checks that explain them best.
 */
export async function checkLimits(guarded: Promise<AuthorSandbox>): Promise<void> {
  try {
    const code = await guarded;
    const { ladders } = await code.call("present");
    const rungs = ladders.map(
      ({ name, sizes }): Recipe => ({ name, stage: "ladder", family: name, size: sizes[0], seed: name }),
    );
    await code.call("generate", rungs);
  } catch (error) {
    const { message } = error as Error;
    if (message.includes(UNDEFINED_LIMIT) || message.startsWith("The problem's code ran out of")) throw error;
  }
}
