// Runs a problem's reference under the meter, as a submission is run. Its steps are the base of every budget.
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import type { Signature } from "../../../checkers/kit/definition.ts";
import { JudgeError } from "../../model/errors.ts";
import { hashOf } from "../../model/hash.ts";
import type { Problem } from "../../model/problem.ts";
import { PACKAGE_ROOT } from "../../paths.ts";
import type { Pool } from "../../sandbox/pool.ts";
import { compileBundle, type Script } from "../javascript/compiler/compile.ts";
import { compileProgramBundle } from "../javascript/compiler/stdio.ts";
import { execute, harnessFor } from "../javascript/execute.ts";
import { describeFailure } from "../javascript/failure.ts";
import { javascript } from "../javascript/javascript.ts";
import type { Execution } from "../language.ts";
import { bundleReference } from "./bundle.ts";
import { authorHarness } from "./sandbox.ts";

/** The reference has limits only so that a broken one stops. */
const BUDGET = 1_000_000_000;
const MAX_ANSWER_CHARS = 32 * 1024 * 1024;

/** Uses enough syntax that a change to the compiler changes its output. */
const PROBE = "export function solve(list, ...rest) { for (const item of [...list]) if (item) return rest; }";

/** A hash of the harnesses and the compiler, which shape a problem's tests and its reference's steps. */
export async function runtimeFingerprint(): Promise<string> {
  const harnesses = await Promise.all([harnessFor("batch"), harnessFor("stdio"), authorHarness()]);
  return hashOf(javascript.meterVersion, harnesses, compileBundle(PROBE, "metered").code);
}

/** The files under reference/ that the problem's reference takes code from. */
export async function sharedSourcesOf(problem: Problem): Promise<{ path: string; text: string }[]> {
  const { sharedFiles } = await bundleReference(problem);
  return Promise.all(
    sharedFiles.map(async (path) => ({ path, text: await readFile(join(PACKAGE_ROOT, path), "utf8") })),
  );
}

/**
 * What to multiply the reference's steps by before a budget is worked out from them. A shared algorithm that has become
 * cheaper since a release states the factor in a comment, so that a solution which fitted its budget still does.
 */
export async function budgetFactorOf(problem: Problem): Promise<number> {
  const sources = await sharedSourcesOf(problem);
  return Math.max(1, ...sources.map(({ text }) => Number(/@budgetFactor (\d+(?:\.\d+)?)/.exec(text)?.[1] ?? 1)));
}

export class Reference {
  readonly #pool: Pool;
  readonly #problem: Problem;
  readonly #signature: Signature;
  #script?: Promise<Script>;

  /** The pool is the one for authors' code. */
  constructor(pool: Pool, problem: Problem, signature: Signature) {
    this.#pool = pool;
    this.#problem = problem;
    this.#signature = signature;
  }

  /** Runs in a fresh isolate. A failure is a `JudgeError` that calls the input by `name`. */
  async run(input: string, seed: string, name: string, memoryMb: number): Promise<Execution> {
    const compile = this.#signature.kind === "stdio" ? compileProgramBundle : compileBundle;
    this.#script ??= bundleReference(this.#problem).then(({ code }) => compile(code, "metered"));
    const script = await this.#script;
    const limits = { steps: BUDGET, cpuMs: javascript.cpuLimitMs(BUDGET), memoryMb, answerChars: MAX_ANSWER_CHARS };
    const task = { input, seed, limits, hidden: false };
    const result = await execute(this.#pool, script, this.#signature, task);
    const failure = describeFailure(result, { script, source: "", ...task });
    if (!failure) return { ...result, failure };
    const reason = failure.message.replace("your solution", "it").replace(/ on line \d+/, "");
    throw new JudgeError(`The reference fails on ${name}: ${reason}.`);
  }
}
