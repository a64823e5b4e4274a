import type { Digest } from "./digest.ts";

export const MB = 1024 * 1024;

/** Room for 200,000 frames of a function with dozens of variables. */
export const STACK_MB = 96;

/** A text, or a sealed file of doubles. For a file the harness gets the index at which they start in its tray. */
export type Argument = string | { file: string };

/** What the files of one job must fit in, with a double between them. It counts against the isolate's memory. */
export const trayBytesFor = (memoryMb: number): number => (memoryMb * MB) / 32;

/** One run in an isolate. Only plain data crosses the boundary, so the guest never holds an isolated-vm object. */
export interface Job {
  /** Our script, whose value is a `Harness`. */
  harness: string;
  /** The untrusted script. Its value is handed to the harness. */
  subject: { code: string; filename: string };
  args: Argument[];
  /** How often the harness is called with "next". */
  turns?: number;
  /** By place in the output, texts that are foreseen. Such a text comes back as null. */
  foreseen?: Record<number, Digest>;
  memoryMb: number;
}

/**
 * Called with "start", the subject and the job's arguments; then, once no promise can make progress, with "finish"
 * and the stack of any rejection that nothing handled. That call returns the output. A job's turns come in between,
 * and each waits for the promises likewise. An isolate that waits for its first job is told to "rehearse", again and
 * again for as long as that returns a list. Before its first job with a file, it is given its "tray".
 */
export type Harness = (action: Action, ...args: never[]) => string[] | undefined;

export type Action = "rehearse" | "tray" | "start" | "next" | "finish";

/** Where jobs run. */
export interface Sandbox {
  run(job: Job, cpuLimitMs: number, signal?: AbortSignal): Promise<Outcome>;
}

export type Call = Omit<Job, "harness" | "subject">;

export type ParentMessage =
  /** Runs a job in a fresh isolate, which stays afterwards if it is `shared`. */
  | { type: "run"; job: Job; cpuLimitMs: number; shared: boolean }
  /** Runs the shared isolate's harness on its subject once more. */
  | { type: "again"; job: Call; cpuLimitMs: number }
  /** Disposes of the isolate. A job that is under way ends, with an outcome that means nothing. */
  | { type: "drop" };

export type Outcome =
  | { status: "done"; output: (string | null)[]; cpuMs: number; peakBytes?: number }
  | { status: "out-of-memory" | "out-of-time" }
  | { status: "crashed"; reason: string };

/** What a child tells its parent. CPU time counts from the start of the job, and memory from the isolate's. */
export interface ChildMessage {
  outcome: Outcome;
  /** Endless if the process has to be killed. */
  rssBytes: number;
}
