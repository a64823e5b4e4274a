import type { Mark } from "../../checkers/kit/figure.ts";
import type { Program } from "../languages/javascript/compiler/program.ts";
import { type Execution, execute, type Task } from "../languages/javascript/execute.ts";
import { type Ruling, rulingOn } from "../languages/javascript/failure.ts";
import { JudgeError } from "../model/errors.ts";
import type { Pool } from "../sandbox/pool.ts";
import type { Sandbox } from "../sandbox/protocol.ts";
import { answerLimitFor, cpuLimitFor } from "./limits.ts";
import type { Packed } from "./packing.ts";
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

type Terms = Pick<Task, "seed" | "budget" | "mode" | "keepLogChars"> & { hidden: boolean };

export type Conditions<Data = TestData> = Data & Terms;

/** For a shared isolate, a test may be packed. */
export type AnyConditions = Conditions | Conditions<Packed & Pick<Test, "load">>;

export const conditionsOf = <Data>({ seed, budget, stage }: Test, data: Data): Conditions<Data> => ({
  ...data,
  seed: solverSeed(seed),
  budget,
  hidden: stage !== "sample",
});

export async function unpacked(conditions: AnyConditions): Promise<Conditions> {
  if (!("load" in conditions)) return conditions;
  const { load, vet: _, ...rest } = conditions;
  return { ...rest, ...(await load()) };
}

/** What may stand in for fresh isolates. */
interface Shortcuts {
  sandbox?: Sandbox;
  shared?: boolean;
  /** A check whose word counts only if it is yes. */
  approves?(conditions: AnyConditions, answer: string): Promise<boolean>;
}

export function taskFor(
  { suite, program, slowness, signal }: Contender,
  conditions: AnyConditions,
  shared = false,
): Task {
  const foreseen = typeof conditions.expected === "string" ? undefined : conditions.expected.digest;
  return {
    ...conditions,
    program,
    signature: suite.outline.signature,
    cpuLimitMs: cpuLimitFor(conditions.budget, slowness),
    memoryMb: suite.problem.spec.memoryMb,
    foreseen,
    maxAnswerChars: answerLimitFor((foreseen ?? (conditions.expected as string)).length),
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

/** Such an answer needs no check: the checker has already accepted the reference's. */
export const isExpected = ({ answer, asForeseen }: Execution, { expected }: AnyConditions): boolean =>
  asForeseen || answer === expected;

/** Runs the solution on one input and rules on what came of it. */
export async function attempt(
  contender: Contender,
  conditions: AnyConditions,
  shortcuts: Shortcuts = {},
): Promise<Attempt> {
  const { suite, program, source, pool } = contender;
  const { sandbox = pool, shared, approves } = shortcuts;
  const { budget, hidden } = conditions;
  const { memoryMb } = suite.problem.spec;
  const execution = await execute(sandbox, taskFor(contender, conditions, shared));
  const ruling = rulingOn(execution, { program, source, memoryMb, budget, hidden });
  if (ruling) return { ...ruling, execution, marks: [] };
  if (isExpected(execution, conditions) || (await approves?.(conditions, execution.answer))) return accepted(execution);
  const { input, expected } = await unpacked(conditions);
  const finding = await suite.code.call("check", input, execution.answer, expected);
  if (!finding) return accepted(execution);
  if (finding.blames !== "answer") throw new JudgeError(`The checker blames the ${finding.blames}: ${finding.message}`);
  return { verdict: "wrong-answer", message: finding.message, execution, marks: finding.marks };
}
