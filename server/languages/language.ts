// What the judge needs of a programming language. Nothing outside this folder knows more about one.
import type { Parser } from "@lezer/common";
import type { Signature } from "../../checkers/kit/definition.ts";
import type { Problem } from "../model/problem.ts";
import type { Profile, Ruling } from "../model/report.ts";
import type { PartSteps } from "../model/tests.ts";
import type { Pool } from "../sandbox/pool.ts";

export interface Language {
  /** What the store, the queue and the API call it. */
  readonly id: string;
  /** The extensions of its source files, without the dot. A starter gets the first. */
  readonly extensions: readonly string[];
  /** What a fenced block of Markdown may call it. */
  readonly aliases: readonly string[];
  /** Steps compare only under one version. */
  readonly meterVersion: string;
  /** Its grammar, for highlighting. */
  readonly parser: Parser;
  /** Throws a `CompileError` if the source can't be run. The program will run in the pool's children. */
  compile(source: string, target: Target, pool: Pool): Promise<Program>;
  /** The steps that a solution may take on a test where the reference takes `referenceSteps`. */
  stepBudget(referenceSteps: number): number;
  /** Enough CPU time for a whole budget on a machine of nominal speed. It only stops work that steps don't measure. */
  cpuLimitMs(stepBudget: number): number;
  starter(problem: Problem): string;
  /** The files, by name, that let a student's own editor complete and check a solution. */
  editorFiles(problem: Problem): Map<string, string>;
  /** The source without its names, comments and layout, for finding similar solutions. */
  tokens(source: string): Token[];
}

/** What a solution is compiled for. */
export interface Target {
  signature: Signature;
  /** Whether it may use the solvers' library. */
  library: boolean;
}

/** A compiled solution. It runs one input at a time, and no run can tell what ran before it. Dispose of it after use. */
export interface Program extends Disposable {
  /** Rejects with a `JudgeError` if the sandbox fails. Whatever the solution does wrong is a `failure`. */
  run(task: Task): Promise<Execution>;
  /** Where the steps go on this input, or on as much of it as can be run. Undefined if that is nothing. */
  profile(task: Task): Promise<StepProfile | undefined>;
}

/** The steps that one line of the source took in `solve`, `build` or one method. */
export interface LineSteps {
  part: string;
  line: number;
  steps: number;
}

export interface StepProfile {
  /** Whether the solution ran to its end. */
  complete: boolean;
  byPart: LineSteps[];
  /** What the student sees. */
  shown: Pick<Profile, "steps" | "lines" | "advice">;
}

export interface Limits {
  steps: number;
  cpuMs: number;
  memoryMb: number;
  answerChars: number;
}

/** One run of a program on one input. */
export interface Task {
  /** An `InputFile` as JSON, or the text of standard input. */
  input: string;
  /** Seeds the solution's random numbers. */
  seed: string;
  limits: Limits;
  /** Whether the input is secret. If so, a failure's message holds no text that could come from it. */
  hidden: boolean;
  /** How much of the solution's log to return. The default is none. */
  keepLogChars?: number;
  /** Asks for a run that reuses nothing from earlier ones. It is slower, and should give the same result. */
  fresh?: boolean;
  signal?: AbortSignal;
}

export interface Execution {
  /** Why there is no answer. The message is a clause that can follow "On sample 1, ". */
  failure?: Ruling;
  /** JSON, or the text of standard output. It is empty after a failure. */
  answer: string;
  steps: number;
  /** The steps of `solve`, or of `build` and each method. */
  parts: Record<string, PartSteps>;
  log: string;
  cpuMs: number;
}

export interface Token {
  kind: string;
  /** Counted from 1. */
  line: number;
}
