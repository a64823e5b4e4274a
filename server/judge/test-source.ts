// What the judge needs of a problem's tests, whether they are generated (generated/) or files (fixed/).
import type { Signature } from "../../checkers/kit/definition.ts";
import type { Mark } from "../../checkers/kit/figure.ts";
import type { Execution, Language, Program } from "../languages/language.ts";
import type { Report, Ruling, Run, Stage, Verdict } from "../model/report.ts";
import type { CheckResult } from "../model/tests.ts";

export interface TestSource<T extends Test = Test> {
  readonly signature: Signature;
  /** Changes whenever the tests or the way of checking them do. */
  readonly version: string;
  readonly testCount: number;
  /** The tests in the order they run. A test can be loaded and checked only while this iterator is open. */
  tests(): AsyncIterable<T>;
  /** The steps that all tests together may take. It is never less than the language's least budget for one test. */
  totalBudget(language: Language): Promise<number>;
  /** The last word on a submission. `ruling` is what the tests have shown, and only the last of the runs may be a failure. */
  conclude(submission: CompiledSubmission, ruling: Ruling, runs: readonly TestRun<T>[]): Promise<Conclusion>;
  /** An input that may be shown, on which the solution gets the same verdict as on this test. */
  counterexample(submission: CompiledSubmission, test: T, verdict: Verdict): Promise<Run | undefined>;
  /** A user's own input, as they gave it. Throws `InvalidInput` if it breaks a promise of the problem. */
  ownCase(given: unknown): Promise<PublicCase>;
}

export type Conclusion = Ruling & Pick<Report, "failedTest" | "curves">;

export interface Test {
  name: string;
  stage: Stage;
  /** Follows "on" in a message: "sample 2", or "points in convex position with n = 4,096". */
  description: string;
  /** 0 where there is no reference. */
  referenceSteps: number;
  load(): Promise<TestCase>;
}

/** One input, with what is needed to run a solution on it and to check the answer. */
export interface TestCase {
  /** As a program reads it. */
  input: string;
  seed: string;
  hidden: boolean;
  /** What the limit on work follows from: the steps that are fair for the reference, or a stated CPU time. */
  work: { referenceSteps: number } | { cpuSeconds: number };
  memoryMb: number;
  maxAnswerChars: number;
  check(answer: string): Promise<CheckResult>;
}

/** A case that is no secret, so that everything about a run on it can be shown. */
export interface PublicCase extends TestCase {
  shown: Pick<Run, "input" | "expected">;
  /** What to say of an answer that passes the check. */
  passMessage: string;
  /** The known right answer, to show when there is no solution to run. */
  reference?: Pick<Execution, "answer" | "steps" | "log"> & { message: string };
  /** A program's answer as users see it. */
  parse(answer: string): unknown;
  draw(answer?: string): Promise<Run["figures"]>;
}

/** A solution that is ready to run on one problem's tests. */
export interface CompiledSubmission extends Disposable {
  language: Language;
  program: Program;
  /** How much slower this machine is than the one that CPU limits are meant for. */
  slowness: number;
  signal?: AbortSignal;
}

/** A run on one input, with its verdict. The message is a clause that can follow "On sample 1, ". */
export interface Attempt extends Ruling {
  execution: Execution;
  /** The step budget, or 0 where there is a CPU limit instead. */
  budget: number;
  /** What the checker wants drawn on a wrong answer. */
  marks: Mark[];
}

export interface TestRun<T extends Test = Test> extends Attempt {
  test: T;
}
