import type { PartSteps } from "../../../model/tests.ts";
import type { Mode } from "../meter/mode.ts";

/** How the harness is to run a solution. */
export interface SolverOptions {
  mode: Mode;
  budget: number;
  memoryBytes: number;
  seed: string;
  maxAnswerChars: number;
  /** How much of the log to hand back. */
  keepLogChars: number;
  /** Whether the isolate may be given another input afterwards. */
  shared?: boolean;
  /** For an online problem: each method, and whether its result counts. */
  methods?: Record<string, boolean>;
}

export type Failure =
  | { kind: "budget" | "memory" | "huge-answer" | "never-settles" }
  | { kind: "missing"; name: string }
  | { kind: "exit"; code: number }
  | { kind: "long-output"; limit: number }
  | { kind: "malformed"; message: string }
  | { kind: "threw"; isError: boolean; text: string; stack: string };

export interface SolverStatus {
  failure?: Failure;
  steps: number;
  parts: Record<string, PartSteps>;
  /** The part that ran last, and for a method the index of its call. */
  part: string;
  call?: number;
  /** In a shared isolate: whether the solution has left it fit for another input. */
  reusable?: boolean;
  /** In a shared isolate: whether the solution has caught an error. */
  caught?: boolean;
}
