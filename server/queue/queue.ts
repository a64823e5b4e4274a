import { PRIORITIES, type Priority } from "../model/priority.ts";
import type { Explanation, Progress, Report } from "../model/report.ts";

/** The order in which waiting jobs start: explanations come after every verdict. */
export const LANES = [...PRIORITIES, "explanation"] as const;

export type Lane = (typeof LANES)[number];

/** Plain data that holds all a worker needs, so that a worker can do without the database. */
export type Job = {
  /** The same whenever this piece of work is queued. */
  id: string;
  judgingId: number;
  /** Jobs of equal priority take turns by owner. */
  owner: number;
  priority: Priority;
  problem: string;
  source: string;
  /** Absent in a job that an earlier release queued, which is in the default language. */
  language?: string;
} & ({ kind: "judge" } | { kind: "explain"; report: Report });

export type Outcome =
  | { kind: "judged"; report: Report }
  | { kind: "explained"; explanation: Explanation }
  /** Every try crashed or threw. */
  | { kind: "abandoned" };

/** Does one job. It rejects if the signal aborts it. */
export type Worker = (
  job: Job,
  options: { signal: AbortSignal; onProgress(progress: Progress): void },
) => Promise<Outcome>;

export interface QueueListener {
  /** A try has begun. What earlier tries reported is void. */
  started(job: Job): void;
  progressed(job: Job, progress: Progress): void;
  /** Called at least once for each job. The job is kept until this resolves, and delivered again if it rejects. */
  finished(job: Job, outcome: Outcome): Promise<void>;
}

export type JobState = { status: "running" } | { status: "queued" /** 1 for the next to start. */; place: number };

/** How many times a job may start before it is abandoned. Being set aside on purpose doesn't count. */
export const MAX_TRIES = 5;

/** What an operator sees of a queue. */
export interface Overview {
  engine: "sqlite" | "bullmq";
  waiting: Record<Lane, number>;
  /** Each process that takes jobs, with the jobs that it has now. */
  workers: { name: string; slots: number; jobs: Pick<Job, "kind" | "problem" | "judgingId">[] }[];
  /** What needs the operator's attention. */
  warnings: string[];
}

/** Gets jobs to workers and their outcomes back. The store, not the queue, is the record of what must be done. */
export interface Queue {
  /** Does nothing if the queue already holds a job with this id. */
  add(job: Job): Promise<void>;
  /** Nothing if the queue doesn't hold the job. */
  stateOf(jobId: string): Promise<JobState | undefined>;
  start(listener: QueueListener): Promise<void>;
  overview(): Promise<Overview>;
  /** Starts no more jobs, and gives verdicts under way the time to drain. Unfinished jobs stay for the next start. */
  close(): Promise<void>;
}
