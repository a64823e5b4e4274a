// Sends one run of a compiled script to the sandbox, and reads the harness's reply.
import type { Signature } from "../../../checkers/kit/definition.ts";
import { SandboxCrash } from "../../model/errors.ts";
import { withoutHalfCharacters } from "../../model/text/clip.ts";
import { bundleHarness } from "../../sandbox/harness-bundle.ts";
import { MB, type Outcome, type Sandbox } from "../../sandbox/protocol.ts";
import type { Execution, Task } from "../language.ts";
import type { Script } from "./compiler/compile.ts";
import type { Failure, SolverOptions, SolverStatus } from "./harness/protocol.ts";

export const SOLUTION_FILENAME = "solution.js";

export interface HarnessResult extends Omit<SolverStatus, "failure">, Omit<Execution, "failure"> {
  failure?: Failure | { kind: "cpu"; doing: "steps" | "matching" | "other" };
  /** JSON for `lineProfile`, if the script was compiled for profiling. */
  profile: string;
  /** The process's growth, as a share of the memory limit. */
  peak: number;
}

export const harnessFor = (kind: Signature["kind"]): Promise<string> =>
  bundleHarness(new URL(kind === "stdio" ? "stdio/main.ts" : "harness/main.ts", import.meta.url));

function methodsOf(signature: Signature): SolverOptions["methods"] {
  if (signature.kind !== "online") return undefined;
  const methods = Object.entries(signature.methods);
  return Object.fromEntries(methods.map(([name, { result }]) => [name, result.kind !== "nothing"]));
}

const REFUSED_ALLOCATION = /^RangeError: (Array buffer allocation failed|Invalid string length|(Map|Set) maximum size)/;

/** Whether the failure's real cause is a lack of memory. */
function ranOutOfMemory(failure: Failure | undefined, peak: number): boolean {
  // V8 lets one growing array overshoot the heap's limit, so an endless `push` can reach the budget first.
  if (failure?.kind === "budget") return peak > 1.5;
  return failure?.kind === "memory" || (failure?.kind === "threw" && REFUSED_ALLOCATION.test(failure.text));
}

function timeFailure({ beating, flag }: Outcome & { status: "out-of-time" }): HarnessResult["failure"] {
  if (beating) return { kind: "cpu", doing: "steps" };
  return { kind: "cpu", doing: flag === 1 ? "matching" : "other" };
}

/**
 * With `shared`, the sandbox is a lease, and the harness reports whether its isolate can take another input. With `traced`,
 * a run that is out of CPU time tells what it was doing.
 */
export async function execute(
  sandbox: Sandbox,
  script: Script,
  signature: Signature,
  { input, seed, limits, keepLogChars = 0, signal }: Task,
  { shared = false, traced = false } = {},
): Promise<HarnessResult> {
  const { memoryMb } = limits;
  const options: SolverOptions = {
    mode: script.mode,
    budget: limits.steps,
    memoryBytes: memoryMb * MB,
    seed,
    maxAnswerChars: limits.answerChars,
    keepLogChars,
    shared,
    methods: methodsOf(signature),
  };
  const job = {
    harness: await harnessFor(signature.kind),
    subject: { code: script.code, filename: SOLUTION_FILENAME },
    args: [input, JSON.stringify(options)],
    memoryMb,
    traced,
  };
  const outcome = await sandbox.run(job, limits.cpuMs, signal);
  if (outcome.status === "crashed") throw new SandboxCrash(`The sandbox failed: ${outcome.reason}`);
  if (outcome.status !== "done") {
    // How far it got depends on the machine, so none of it is reported.
    const failure = outcome.status === "out-of-time" ? timeFailure(outcome) : ({ kind: "memory" } as const);
    return { failure, steps: 0, parts: {}, part: "", answer: "", log: "", profile: "", cpuMs: 0, peak: 0 };
  }
  const [statusJson, answer, log, profile] = outcome.output;
  const status: SolverStatus = JSON.parse(statusJson, (_, value) =>
    typeof value === "string" ? withoutHalfCharacters(value) : value,
  );
  const peak = outcome.peakBytes / (memoryMb * MB);
  if (ranOutOfMemory(status.failure, peak)) Object.assign(status, { failure: { kind: "memory" }, steps: 0 });
  const texts = { answer: answer.toWellFormed(), log: withoutHalfCharacters(log) };
  return { ...status, ...texts, profile, cpuMs: outcome.cpuMs, peak };
}
