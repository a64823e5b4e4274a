import type { Signature } from "../../../checkers/kit/definition.ts";
import { JudgeError } from "../../model/errors.ts";
import type { Lease, Pool } from "../../sandbox/pool.ts";
import type { Execution, Program, StepProfile, Task } from "../language.ts";
import type { Script } from "./compiler/compile.ts";
import { execute, type HarnessResult } from "./execute.ts";
import { describeFailure } from "./failure.ts";
import type { Mode } from "./meter/mode.ts";
import { readProfile } from "./profile.ts";

/** The share of the memory limit that a run in the shared isolate may reach. Memory is only sampled, so it leaves a margin. */
const SAFE_PEAK = 0.85;

/** Booking steps to lines is several times slower than counting them. */
const PROFILING_SLOWDOWN = 5;

/** The shares of its budget that a solution gets for a profile, try after try. */
const PROFILED_SHARES = [1, 0.02];

/**
 * Whether a result from the shared isolate is the one that a fresh isolate would give. Steps are the same in both, but
 * the heap and the stack have less room in the shared one. A caught error may have come from running out of either.
 */
const isReliable = ({ failure, peak, caught }: HarnessResult): boolean =>
  (!failure || failure.kind === "budget") && peak < SAFE_PEAK && !caught;

interface Compiled {
  script: Script;
  compileAs(mode: Mode): Promise<Script>;
  source: string;
  signature: Signature;
  pool: Pool;
}

/**
 * A solution's runs share one isolate, which keeps V8's machine code from one input to the next. Once anything unusual
 * happens there, that input and all later ones get a fresh isolate each.
 */
export class JavaScriptProgram implements Program {
  readonly #compiled: Compiled;
  readonly #shared: Lease;

  constructor(compiled: Compiled) {
    this.#compiled = compiled;
    this.#shared = compiled.pool.lease();
    // A program that reads standard input is all top level, and the stand-ins for Node are full of state.
    if (compiled.signature.kind === "stdio") this.#shared.end();
  }

  async run(task: Task): Promise<Execution> {
    const { script, source } = this.#compiled;
    if (task.fresh) this.#shared.end();
    let result = this.#shared.open ? await this.#runShared(task) : undefined;
    if (!result || !isReliable(result)) {
      result = await this.#runFresh(task, result?.failure?.kind === "cpu");
    }
    const { answer, parts, log, cpuMs } = result;
    const failure = describeFailure(result, { script, source, ...task });
    const steps = failure?.verdict === "too-slow" ? task.limits.steps : result.steps;
    return { failure, answer, steps, parts, log, cpuMs };
  }

  async profile(task: Task): Promise<StepProfile | undefined> {
    const { compileAs, signature, pool } = this.#compiled;
    const script = await compileAs("profiled");
    const cpuMs = PROFILING_SLOWDOWN * task.limits.cpuMs;
    // A run that is killed for time or memory leaves no profile, so it is tried again with fewer steps.
    for (const share of PROFILED_SHARES) {
      const limits = { ...task.limits, cpuMs, steps: Math.ceil(share * task.limits.steps) };
      const { profile, steps, failure } = await execute(pool, script, signature, { ...task, limits });
      if (profile !== "" && steps > 0) return { complete: !failure, ...readProfile(script, profile, steps) };
    }
  }

  [Symbol.dispose](): void {
    this.#shared.end();
  }

  /** A busy machine inflates even CPU time, so a run that is out of it gets a second try, which also finds the cause. */
  async #runFresh(task: Task, isSecondTry: boolean): Promise<HarnessResult> {
    const { script, signature, pool } = this.#compiled;
    const result = await execute(pool, script, signature, task, { traced: isSecondTry });
    return result.failure?.kind === "cpu" && !isSecondTry ? this.#runFresh(task, true) : result;
  }

  /** Undefined if the sandbox failed. */
  async #runShared(task: Task): Promise<HarnessResult | undefined> {
    const { script, signature } = this.#compiled;
    const result = await execute(this.#shared, script, signature, task, { shared: true }).catch((error: unknown) => {
      if (!(error instanceof JudgeError)) throw error;
      return undefined;
    });
    if (!result?.reusable || !isReliable(result)) this.#shared.end();
    return result;
  }
}
