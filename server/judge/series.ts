import type { Finding } from "../guest/author/subject.ts";
import type { Lease } from "../sandbox/pool.ts";
import { type Attempt, attempt, type Conditions, type Contender, taskFor } from "./attempt.ts";
import { JudgeError } from "./errors.ts";
import { type Execution, executeBatch } from "./execute.ts";

/** Of the memory limit. Memory is only sampled, so this leaves a margin. */
const SAFE_PEAK = 0.85;

/**
 * Steps are the same in any isolate, but the heap and the stack end elsewhere in a shared one. So its result doesn't
 * stand if it came near the memory limit, or if the solution caught an error, which may have been for want of either.
 */
const isSafe = ({ peak, caught }: Execution): boolean => peak < SAFE_PEAK && !caught;

const stands = ({ verdict, execution }: Attempt): boolean =>
  (verdict === "accepted" || verdict === "too-slow") && isSafe(execution);

/** A failure of ours in a shared isolate decides nothing either. */
const orElse =
  <T>(fallback: T) =>
  (error: unknown): T => {
    if (error instanceof JudgeError) return fallback;
    throw error;
  };

/**
 * One solution's attempts, one after another. They share an isolate, and the checker has one too, for as long as all
 * goes well. That is only a shortcut: whatever fails there is done again in a fresh isolate, whose word counts.
 */
export class Series implements Disposable {
  private readonly contender: Contender;
  private solver: Lease;
  private readonly checker: Lease;

  constructor(contender: Contender) {
    this.contender = contender;
    this.solver = contender.pool.lease();
    this.checker = contender.suite.lease();
    // A program that reads standard input is all top level, and its stand-ins for Node are full of state.
    if (contender.suite.outline.signature.kind === "stdio") this.solver.end();
  }

  /**
   * Runs small tests as one job, with one comparison of the built-ins at its end: for such a test the comparison and the
   * trip to the sandbox cost more than the solution. Gives the executions of the first few or all, or if anything at all
   * went wrong, of none.
   */
  async runBatch(batch: readonly Conditions[]): Promise<Execution[]> {
    if (!this.solver.open) return [];
    const tasks = batch.map((conditions) => taskFor(this.contender, conditions, true));
    const executions = await executeBatch(this.solver, tasks).catch(orElse([]));
    const last = executions.at(-1);
    if (last?.reusable && isSafe(last)) return executions;
    this.solver.end();
    this.solver = this.contender.pool.lease();
    return [];
  }

  /** `execution` is this test's from a batch, if it has one. */
  async attempt(conditions: Conditions, execution?: Execution): Promise<Attempt> {
    const { contender, solver, check } = this;
    if (solver.open) {
      const result = await attempt(contender, conditions, { sandbox: solver, shared: true, execution, check }).catch(
        orElse(undefined),
      );
      if (!result?.execution.reusable || !stands(result)) solver.end();
      if (result && stands(result)) return result;
      if (result?.verdict === "time-limit")
        return attempt(contender, conditions, { sandbox: contender.pool.lastTry, check });
    }
    return attempt(contender, conditions, { check });
  }

  [Symbol.dispose](): void {
    this.solver.end();
    this.checker.end();
  }

  private readonly check = async (...texts: [string, string, string]): Promise<Finding | undefined> => {
    const { code } = this.contender.suite;
    if (this.checker.open) {
      const objection = await code
        .within(this.checker)
        .call("check", ...texts)
        .catch(orElse(true));
      if (!objection) return undefined;
      this.checker.end();
    }
    return code.call("check", ...texts);
  };
}
