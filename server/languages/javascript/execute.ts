import type { Signature } from "../../../checkers/kit/definition.ts";
import { JudgeError } from "../../model/errors.ts";
import type { Digest } from "../../sandbox/digest.ts";
import { guestBundle } from "../../sandbox/harness-bundle.ts";
import { type Argument, MB, type Sandbox } from "../../sandbox/protocol.ts";
import type { Mode, Program } from "./compiler/program.ts";
import { ANSWER, type Failure, OUTPUTS, type SolverOptions, type SolverStatus } from "./harness/protocol.ts";

export const SOLUTION_FILENAME = "solution.js";

/** One run of a solution on one input. */
export interface Task {
  program: Program;
  signature: Signature;
  /** An `InputFile` as JSON, or the file of its tape. */
  input: Argument;
  /** An answer that needn't be sent back. */
  foreseen?: Digest;
  /** For `Math.random`. */
  seed: string;
  budget: number;
  cpuLimitMs: number;
  memoryMb: number;
  maxAnswerChars: number;
  mode?: Mode;
  keepLogChars?: number;
  /** Whether the sandbox is a lease. */
  shared?: boolean;
  signal?: AbortSignal;
}

export interface Execution extends Omit<SolverStatus, "failure"> {
  failure?: Failure | { kind: "cpu" };
  /** JSON, unless there was a failure or it is the task's foreseen one. */
  answer: string;
  asForeseen?: boolean;
  log: string;
  profile: string;
  cpuMs: number;
  /** The process's growth, as a share of the memory limit. */
  peak: number;
}

function resultsThatCount(signature: Signature): SolverOptions["methods"] {
  if (signature.kind !== "online") return undefined;
  const methods = Object.entries(signature.methods);
  return Object.fromEntries(methods.map(([name, { result }]) => [name, result.kind !== "nothing"]));
}

const REFUSED_ALLOCATION = /^RangeError: (Array buffer allocation failed|Invalid string length|(Map|Set) maximum size)/;

/** Lack of memory that looks like something else. */
function ranOutOfMemory(failure: Failure | undefined, peak: number): boolean {
  // V8 lets one growing array overshoot the heap's limit, so an endless `push` can reach the budget first.
  if (failure?.kind === "budget") return peak > 1.5;
  return failure?.kind === "memory" || (failure?.kind === "threw" && REFUSED_ALLOCATION.test(failure.text));
}

export async function execute(sandbox: Sandbox, task: Task): Promise<Execution> {
  if (task.signature.kind !== "stdio") return (await executeBatch(sandbox, [task]))[0];
  const execution = await executeProgram(sandbox, { ...task, input: JSON.parse(task.input as string).args[0] });
  return execution.failure ? execution : { ...execution, answer: JSON.stringify(execution.answer) };
}

/**
 * Runs one solution on several inputs as one job, under the first task's limits of time and memory. It may stop early,
 * and the executions are worth nothing unless the last one is `reusable`.
 */
export function executeBatch(sandbox: Sandbox, tasks: readonly Task[]): Promise<Execution[]> {
  return runHarness(sandbox, "solver", tasks, resultsThatCount(tasks[0].signature));
}

/** Runs a program that reads standard input. Here `input` and `answer` are plain text. */
export async function executeProgram(sandbox: Sandbox, task: Omit<Task, "signature">): Promise<Execution> {
  const [execution] = await runHarness(sandbox, "stdio", [task]);
  return { ...execution, answer: execution.answer.toWellFormed() };
}

const optionsFor = (task: Omit<Task, "signature">, methods: SolverOptions["methods"]): SolverOptions => ({
  mode: task.mode ?? "metered",
  budget: task.budget,
  memoryBytes: task.memoryMb * MB,
  seed: task.seed,
  maxAnswerChars: task.maxAnswerChars,
  keepLogChars: task.keepLogChars ?? 0,
  shared: task.shared,
  methods,
});

async function runHarness(
  sandbox: Sandbox,
  harness: "solver" | "stdio",
  tasks: readonly Omit<Task, "signature">[],
  methods?: SolverOptions["methods"],
): Promise<Execution[]> {
  const [{ program, memoryMb, cpuLimitMs, signal }] = tasks;
  const job = {
    harness: await guestBundle(harness),
    subject: { code: program.code, filename: SOLUTION_FILENAME },
    args: tasks.flatMap((task) => [task.input, JSON.stringify(optionsFor(task, methods))]),
    turns: tasks.length - 1,
    foreseen: Object.fromEntries(
      tasks.flatMap(({ foreseen }, index) => (foreseen ? [[OUTPUTS * index + ANSWER, foreseen]] : [])),
    ),
    memoryMb,
  };
  const outcome = await sandbox.run(job, cpuLimitMs, signal);
  if (outcome.status === "crashed") throw new JudgeError(`The sandbox failed: ${outcome.reason}`);
  if (outcome.status !== "done") {
    // How far it got depends on the machine, so none of it is reported.
    const failure = { kind: outcome.status === "out-of-time" ? "cpu" : "memory" } as const;
    return [{ failure, steps: 0, parts: {}, part: "", answer: "", log: "", profile: "", cpuMs: 0, peak: 0 }];
  }
  const { output, cpuMs, peakBytes = 0 } = outcome;
  const peak = peakBytes / (memoryMb * MB);
  return Array.from({ length: output.length / OUTPUTS }, (_, index) => {
    const texts = output.slice(OUTPUTS * index, OUTPUTS * (index + 1));
    const [statusJson, answer, log, profile] = texts.map((text) => text ?? "");
    const given = { answer, asForeseen: texts[ANSWER] === null, log, profile, cpuMs, peak };
    const status: SolverStatus = JSON.parse(statusJson);
    const starved = ranOutOfMemory(status.failure, peak);
    return { ...status, ...(starved && { failure: { kind: "memory" }, steps: 0 }), ...given };
  });
}
