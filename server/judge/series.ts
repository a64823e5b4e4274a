import type { Check } from "../languages/author/sandbox.ts";
import { type Execution, executeBatch } from "../languages/javascript/execute.ts";
import { JudgeError } from "../model/errors.ts";
import type { Lease } from "../sandbox/pool.ts";
import { trayBytesFor } from "../sandbox/protocol.ts";
import {
  type AnyConditions,
  type Attempt,
  accepted,
  attempt,
  type Contender,
  isExpected,
  taskFor,
  unpacked,
} from "./attempt.ts";

/** Of the memory limit. Memory is only sampled, so this leaves a margin. */
const SAFE_PEAK = 0.85;

/**
 * Steps are the same in any isolate, but the heap and the stack end elsewhere in a shared one. So its result doesn't
 * stand if it came near the memory limit, or if the solution caught an error, which may have been for want of either.
 */
const isSafe = ({ peak, caught }: Execution): boolean => peak < SAFE_PEAK && !caught;

const stands = ({ verdict, execution }: Attempt): boolean =>
  (verdict === "accepted" || verdict === "too-slow") && isSafe(execution);

/** The first so many tests, whose tapes fit in one tray together. One always does. */
function fitting(batch: readonly AnyConditions[], memoryMb: number): AnyConditions[] {
  let room = trayBytesFor(memoryMb);
  return batch.filter(({ input }) => {
    if (typeof input !== "string") room -= input.bytes + Float64Array.BYTES_PER_ELEMENT;
    return room >= 0;
  });
}

/** A failure of ours in a shared isolate decides nothing either. It may be that a test's file is damaged. */
const orElse =
  <T>(fallback: T, tests: readonly AnyConditions[] = []) =>
  async (error: unknown): Promise<T> => {
    if (!(error instanceof JudgeError)) throw error;
    for (const test of tests) if ("vet" in test) await test.vet();
    return fallback;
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
   * Runs small tests as one job, and checks them as another: for such a test the trip to the sandbox and the comparison
   * of built-ins cost more than the solution. Gives the attempts of the first so many, which were all passed.
   */
  async attemptBatch(batch: readonly AnyConditions[]): Promise<Attempt[]> {
    const executions = await this.executeBatch(batch);
    const doubtful = executions.flatMap((execution, index) => (isExpected(execution, batch[index]) ? [] : [index]));
    const approved = await this.approve(doubtful.map((index) => [batch[index], executions[index].answer]));
    return executions.slice(0, doubtful.at(approved)).map(accepted);
  }

  async attempt(conditions: AnyConditions): Promise<Attempt> {
    const { contender, solver, approves } = this;
    if (solver.open) {
      const result = await attempt(contender, conditions, { sandbox: solver, shared: true, approves }).catch(
        orElse(undefined, [conditions]),
      );
      if (!result) this.replaceSolver();
      else if (!result.execution.reusable || !stands(result)) solver.end();
      if (result && stands(result)) return result;
      if (result?.verdict === "time-limit")
        return attempt(contender, await unpacked(conditions), { sandbox: contender.pool.lastTry, approves });
    }
    return attempt(contender, await unpacked(conditions), { approves });
  }

  [Symbol.dispose](): void {
    this.solver.end();
    this.checker.end();
  }

  /** If anything at all goes wrong, none of the batch counts, and its isolate is replaced. */
  private async executeBatch(batch: readonly AnyConditions[]): Promise<Execution[]> {
    if (!this.solver.open) return [];
    const tasks = fitting(batch, this.contender.suite.problem.spec.memoryMb).map((conditions) =>
      taskFor(this.contender, conditions, true),
    );
    const executions = await executeBatch(this.solver, tasks).catch(orElse([], batch));
    const last = executions.at(-1);
    if (last?.reusable && !last.failure && isSafe(last)) return executions;
    this.replaceSolver();
    return [];
  }

  private replaceSolver(): void {
    this.solver.end();
    this.solver = this.contender.pool.lease();
  }

  /** How many of the answers, from the first on, the shared checker accepts. */
  private async approve(answers: [AnyConditions, string][]): Promise<number> {
    if (answers.length === 0 || !this.checker.open) return 0;
    const checks = answers.map(([test, answer]): Check => [test.input, answer, test.expected]);
    const tests = answers.map(([test]) => test);
    const findings = await this.contender.suite.code.within(this.checker).checkEach(checks).catch(orElse([], tests));
    const approved = findings.filter((finding) => !finding).length;
    if (approved < checks.length) this.checker.end();
    return approved;
  }

  private readonly approves = async (test: AnyConditions, answer: string): Promise<boolean> =>
    (await this.approve([[test, answer]])) === 1;
}
