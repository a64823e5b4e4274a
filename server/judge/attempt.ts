import type { Mark } from "../../checkers/kit/figure.ts";
import type { Program } from "../compiler/program.ts";
import type { Finding } from "../guest/author/subject.ts";
import type { Pool } from "../sandbox/pool.ts";
import type { Sandbox } from "../sandbox/protocol.ts";
import { JudgeError } from "./errors.ts";
import { type Execution, execute, type Task } from "./execute.ts";
import { type Ruling, rulingOn } from "./failure.ts";
import { answerLimitFor, cpuLimitFor } from "./limits.ts";
import { type Suite, solverSeed, type Test, type TestData } from "./suite.ts";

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

export const conditionsOf = ({ seed, budget, stage }: Test, data: TestData): Conditions => ({
  ...data,
  seed: solverSeed(seed),
  budget,
  hidden: stage !== "sample",
});

/** What may stand in for fresh isolates. */
interface Shortcuts {
  sandbox?: Sandbox;
  shared?: boolean;
  check?(input: string, answer: string, expected: string): Promise<Finding | undefined>;
}

export function taskFor({ suite, program, slowness, signal }: Contender, conditions: Conditions, shared = false): Task {
  return {
    ...conditions,
    program,
    signature: suite.outline.signature,
    cpuLimitMs: cpuLimitFor(conditions.budget, slowness),
    memoryMb: suite.problem.spec.memoryMb,
    maxAnswerChars: answerLimitFor(conditions.expected.length),
    shared,
    signal,
  };
}

export const accepted = (execution: Execution): Attempt => ({
  verdict: "accepted",
  message: "the answer is right",
  execution,
  marks: [],
});

/** Runs the solution on one input and rules on what came of it. */
export async function attempt(
  contender: Contender,
  conditions: Conditions,
  shortcuts: Shortcuts = {},
): Promise<Attempt> {
  const { suite, program, source, pool } = contender;
  const { sandbox = pool, shared, check = (...texts) => suite.code.call("check", ...texts) } = shortcuts;
  const { input, expected, budget, hidden } = conditions;
  const { memoryMb } = suite.problem.spec;
  const execution = await execute(sandbox, taskFor(contender, conditions, shared));
  const ruling = rulingOn(execution, { program, source, memoryMb, budget, hidden });
  if (ruling) return { ...ruling, execution, marks: [] };
  // The checker has already accepted the reference's answer.
  const finding = execution.answer !== expected && (await check(input, execution.answer, expected));
  if (!finding) return accepted(execution);
  if (finding.blames !== "answer") throw new JudgeError(`The checker blames the ${finding.blames}: ${finding.message}`);
  return { verdict: "wrong-answer", message: finding.message, execution, marks: finding.marks };
}
