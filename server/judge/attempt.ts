import type { Mark } from "../../checkers/kit/figure.ts";
import type { Program } from "../compiler/program.ts";
import type { Pool } from "../sandbox/pool.ts";
import { JudgeError } from "./errors.ts";
import { type Execution, execute, type Task } from "./execute.ts";
import { type Ruling, rulingOn } from "./failure.ts";
import { answerLimitFor, cpuLimitFor } from "./limits.ts";
import type { Suite, TestData } from "./suite.ts";

/** A compiled solution, facing one problem. */
export interface Contender<Tests = Suite> {
  suite: Tests;
  source: string;
  program: Program;
  /** The solvers' pool. */
  pool: Pool;
  slowness: number;
  signal?: AbortSignal;
}

export interface Attempt extends Ruling {
  execution: Execution;
  marks: Mark[];
}

export type Conditions = TestData & Pick<Task, "seed" | "budget" | "mode" | "keepLogChars"> & { hidden: boolean };

/** Runs the solution on one input and rules on what came of it. */
export async function attempt(contender: Contender, conditions: Conditions): Promise<Attempt> {
  const { suite, program, source, pool, slowness, signal } = contender;
  const { input, expected, budget, hidden } = conditions;
  const { memoryMb } = suite.problem.spec;
  const execution = await execute(pool, {
    ...conditions,
    program,
    signature: suite.outline.signature,
    cpuLimitMs: cpuLimitFor(budget, slowness),
    memoryMb,
    maxAnswerChars: answerLimitFor(expected.length),
    signal,
  });
  const ruling = rulingOn(execution, { program, source, memoryMb, budget, hidden });
  if (ruling) return { ...ruling, execution, marks: [] };
  // The checker has already accepted the reference's answer.
  const finding = execution.answer !== expected && (await suite.code.call("check", input, execution.answer, expected));
  if (!finding) return { verdict: "accepted", message: "the answer is right", execution, marks: [] };
  if (finding.blames !== "answer") throw new JudgeError(`The checker blames the ${finding.blames}: ${finding.message}`);
  return { verdict: "wrong-answer", message: finding.message, execution, marks: finding.marks };
}
