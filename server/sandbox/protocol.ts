/** One run in an isolate. Only strings cross the boundary, so the guest never holds an isolated-vm object. */
export interface Job {
  /** Our script, whose value is a `Harness`. */
  harness: string;
  /** The untrusted script. Its value is handed to the harness. */
  subject: { code: string; filename: string };
  args: string[];
  /** How often the harness is called with "next". */
  turns?: number;
  memoryMb: number;
}

/**
 * Called with "start", the subject and the job's arguments; then, once no promise can make progress, with "finish"
 * and the stack of any rejection that nothing handled. That call returns the output. A job's turns come in between,
 * and each waits for the promises likewise. An isolate that waits for its first job is told to "rehearse", again and
 * again for as long as that returns a list.
 */
export type Harness = (action: Action, ...args: never[]) => string[] | undefined;

export type Action = "rehearse" | "start" | "next" | "finish";

/** Where jobs run. */
export interface Sandbox {
  run(job: Job, cpuLimitMs: number, signal?: AbortSignal): Promise<Outcome>;
}

export type Call = Pick<Job, "args" | "turns">;

export type ParentMessage =
  /** Runs a job in a fresh isolate, which stays afterwards if it is `shared`. */
  | { type: "run"; job: Job; shared: boolean }
  /** Runs the shared isolate's harness on its subject once more. */
  | ({ type: "again" } & Call)
  /** Disposes of the isolate. A job that is under way ends, with an outcome that means nothing. */
  | { type: "drop" };

export type Outcome =
  | { status: "done"; output: string[]; cpuMs: number; peakBytes?: number }
  | { status: "out-of-memory" | "out-of-time" }
  | { status: "crashed"; reason: string };

/** What a child tells its parent. CPU time counts from the start of the job, and memory from the isolate's. */
export type ChildMessage =
  { type: "usage"; cpuMs: number; grownBytes: number } | { type: "outcome"; outcome: Outcome; rssBytes: number };
