/** One run in a fresh isolate. Only strings cross the boundary, so the guest never holds an isolated-vm object. */
export interface Job {
  /** Our script, whose value is a `Harness`. */
  harness: string;
  /** The untrusted script. Its value is handed to the harness. */
  subject: { code: string; filename: string };
  args: string[];
  memoryMb: number;
}

/**
 * Called with "start", the subject and the job's arguments; then, once no promise can make progress, with "finish"
 * and the stack of any rejection that nothing handled. The second call returns the output.
 */
export type Harness = (action: "start" | "finish", ...args: never[]) => string[] | undefined;

export type Outcome =
  | { status: "done"; output: string[]; cpuMs: number; peakBytes?: number }
  | { status: "out-of-memory" | "out-of-time" }
  | { status: "crashed"; reason: string };

/** What a child tells its parent. Usage counts from the start of the job. */
export type ChildMessage =
  { type: "usage"; cpuMs: number; grownBytes: number } | { type: "outcome"; outcome: Outcome; rssBytes: number };
