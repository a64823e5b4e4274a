import type { Signature } from "../../checkers/kit/definition.ts";
import type { Figure, Frame } from "../../checkers/kit/figure.ts";

export const VERDICTS = [
  "accepted",
  "wrong-answer",
  "too-slow",
  "time-limit",
  "memory-limit",
  "output-limit",
  "runtime-error",
  "compile-error",
  "judge-error",
] as const;

export type Verdict = (typeof VERDICTS)[number];

/** The verdicts that get a profile or a counterexample. */
export const EXPLAINED: ReadonlySet<Verdict> = new Set(["accepted", "too-slow", "wrong-answer", "runtime-error"]);

/** Tests run in this order. Only samples are public. Fixed tests are samples or secret. */
export type Stage = "sample" | "small" | "degenerate" | "ladder" | "secret";

/** An input as users write it. `calls` is there for online problems. A stdio problem's one argument is its text. */
export interface InputFile {
  args: unknown[];
  calls?: [method: string, ...args: unknown[]][];
}

/** A place in the student's own source. Both numbers count from 1. */
export interface SourceLocation {
  line: number;
  column: number;
}

/** A verdict with its reason. */
export interface Ruling {
  verdict: Verdict;
  message: string;
  location?: SourceLocation;
}

export interface TestResult {
  /** "sample/1", "small/grid/7", "degenerate/all-same" or "ladder/convex-position/4096". */
  name: string;
  stage: Stage;
  verdict: Verdict;
  steps: number;
  /** Both are 0 for a fixed test, which has a CPU limit instead. */
  referenceSteps: number;
  budget: number;
}

/** How a curve stands to its bound. "undecided" counts in the student's favour. */
export type Standing = "within" | "over" | "undecided";

/** How the steps of one part (`solve`, `build` or a method) grew up one ladder. */
export interface Curve {
  ladder: string;
  /** "points in convex position". */
  description: string;
  part: string;
  /** The letter that a rung's `size` is the value of, usually "n". */
  letter: string;
  /** The bound as people read it, without the O: "n log n". */
  bound: string;
  /** Whether the numbers below are means over a method's calls. */
  perCall: boolean;
  /**
   * From the bottom up, as far as the solution got. `bound` is the formula's value, without a constant. An `extra` rung lies
   * above the ladder's top, and was run because the growth was in doubt.
   */
  rungs: { size: number; steps: number; referenceSteps: number; bound: number; extra?: true }[];
  /** The rung on which the step budget ran out, and the steps spent by then: the true count is higher. */
  stoppedAt?: { size: number; steps: number; referenceSteps: number; bound: number };
  /** False only if the standing is "over". */
  withinBound: boolean;
  /** Absent in reports of earlier releases. */
  standing?: Standing;
  /** The growth class, such as "n²", only where the data singles out one that fits the standing and the bound's letters. */
  growsLike?: string;
}

/** The outcome of judging. The same problem, source and salt always give the same report. */
export interface Report {
  verdict: Verdict;
  /** One or two sentences for the student. Safe to show: it holds nothing that gives a hidden test away. */
  message: string;
  /** The sum over the tests that ran. */
  steps: number;
  /** The reference's sum over the same tests. */
  referenceSteps: number;
  /** Where a compile or runtime error happened. */
  location?: SourceLocation;
  /** The test that decided the verdict. Absent when growth did, or when no test ran. */
  failedTest?: string;
  /** The tests that ran, in order. Judging stops at the first failure. */
  tests: TestResult[];
  /** How many tests the problem has. */
  testCount: number;
  curves: Curve[];
  /** Steps compare only between reports with equal versions. */
  versions: Versions;
}

export interface Versions {
  meter: string;
  problem: string;
}

/** Sent after each test. */
export interface Progress {
  test: TestResult;
  done: number;
  total: number;
}

/** One input run outside judging: a sample, a student's own input or a counterexample. Nothing in it is hidden. */
export interface Run {
  verdict: Verdict;
  message: string;
  location?: SourceLocation;
  input: InputFile;
  /** Absent when the solution gave none. */
  answer?: unknown;
  /** The reference's answer. With fixed tests only a sample has one, and "accepted" without it means that the run ended well. */
  expected?: unknown;
  steps: number;
  /** What `console.log` printed. */
  log: string;
  /** The input with the solution's answer and the checker's marks, and with the reference's. Empty when too large. */
  figures: { answer: Figure; expected: Figure };
}

/** Where a solution spent its steps on one test. */
export interface Profile {
  test: string;
  /** "4,096 points in convex position" or the like. */
  description: string;
  steps: number;
  /** Lines of the student's source, costliest first. `builtin` names what did most of a line's work, if one did. */
  lines: { line: number; steps: number; builtin?: string }[];
  /** How to avoid a known trap that one of those lines falls into. */
  advice?: string;
}

/** What is worked out after the verdict is shown. */
export interface Explanation {
  /** For wrong answers and runtime errors: the smallest failing input found. */
  counterexample?: Run;
  /** For accepted and too-slow solutions. */
  profile?: Profile;
}

/** What a problem's page needs from its code. */
export interface Presentation {
  signature: Signature;
  samples: { input: InputFile; answer: unknown; note: string; figure: Figure }[];
  /** By the name in `{{figure name}}`. */
  figures: Record<string, Frame[]>;
  ladders: { name: string; description: string; sizes: number[]; bounds: Record<string, string> }[];
}
