// What passes between the judge's process, a sandbox child, and the isolate inside it.

export const MB = 1024 * 1024;

/** Room for 200,000 frames of a function with dozens of variables. */
export const STACK_MB = 96;

/** One run in an isolate. Only plain data crosses the boundary, so code in the isolate never holds an isolated-vm object. */
export interface Job {
  /**
   * Our script, whose value is a function. It is called with "start", the subject's value and `args`. Once no promise can
   * make progress, it is called with "finish" and the stack of any unhandled rejection, and returns the job's output.
   */
  harness: string;
  /** The untrusted script. */
  subject: { code: string; filename: string };
  args: string[];
  memoryMb: number;
  /**
   * Gives "start" one more argument, an Int32Array that the child can read meanwhile. The harness raises the first cell as
   * the job makes progress, and may put any flag in the second.
   */
  traced?: boolean;
}

/** Where jobs run. */
export interface Sandbox {
  run(job: Job, cpuLimitMs: number, signal?: AbortSignal): Promise<Outcome>;
}

/** A job for an isolate that already holds its scripts. */
export type Call = Omit<Job, "harness" | "subject">;

export type ParentMessage =
  /** Runs a job in a new isolate. With `keep`, the isolate stays for further calls. */
  | { type: "run"; job: Job; cpuLimitMs: number; keep: boolean }
  /** Calls the kept isolate's harness again. */
  | { type: "again"; job: Call; cpuLimitMs: number }
  /** Disposes of the isolate. A job that is under way ends, and its outcome means nothing. */
  | { type: "drop" };

export type Outcome =
  /** `peakBytes` is the most that the process was seen to have grown since the isolate was made. */
  | { status: "done"; output: string[]; cpuMs: number; peakBytes: number }
  | { status: "out-of-memory" }
  /** For a traced job: whether it made progress in the second half of its time, and its flag. */
  | { status: "out-of-time"; beating?: boolean; flag?: number }
  | { status: "crashed"; reason: string };

/** A child's reply to a job. */
export interface ChildMessage {
  outcome: Outcome;
  /** The size of the process, or Infinity if it has to be killed. */
  rssBytes: number;
}
