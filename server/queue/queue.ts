import { PRIORITIES, type Priority } from "../model/priority.ts";
import type { Explanation, Progress, Report } from "../model/report.ts";

/** The order in which waiting jobs start: explanations come after every verdict. */
export const LANES = [...PRIORITIES, "explanation"] as const;

export type Lane = (typeof LANES)[number];

/** Plain data with all that a worker needs, since a worker may have no database. */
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
  /** A process has died while it had this job. The job may have been the cause, so it now runs in a process of its own. */
  interrupted?: true;
} & ({ kind: "judge" } | { kind: "explain"; report: Report });

export type Outcome =
  | { kind: "judged"; report: Report }
  | { kind: "explained"; explanation: Explanation }
  /** The job reached `MAX_TRIES` or `MAX_INTERRUPTIONS`. */
  | { kind: "abandoned" };

/** Does one job. It rejects if the signal aborts it. */
export type Worker = (
  job: Job,
  options: { signal: AbortSignal; onProgress(progress: Progress): void },
) => Promise<Outcome>;

export interface QueueListener {
  /** A try has begun. Progress from earlier tries no longer applies. */
  started(job: Job): void;
  progressed(job: Job, progress: Progress): void;
  /** Called at least once for each job. The job is kept until this resolves, and delivered again if it rejects. */
  finished(job: Job, outcome: Outcome): Promise<void>;
}

export type JobState = { status: "running" } | { status: "queued" /** 1 for the next to start. */; place: number };

/** A job is abandoned once it has failed this often: it threw, timed out, or crashed its own process. */
export const MAX_TRIES = 5;

/**
 * A job is also abandoned once the server or a worker has died this often while running it. Restarts are usually not the
 * job's fault, so the limit is high. It is there for a job that brings down the whole machine.
 */
export const MAX_INTERRUPTIONS = 20;

/** What an operator sees of a queue. */
export interface Overview {
  engine: "sqlite" | "bullmq";
  waiting: Record<Lane, number>;
  /** Each process that takes jobs, with the jobs that it has now. */
  workers: { name: string; slots: number; jobs: Pick<Job, "kind" | "problem" | "judgingId">[] }[];
  /** What needs the operator's attention. */
  warnings: string[];
}

/** Gets jobs to workers and their outcomes back. The store records what must be done, so the queue may lose a job. */
export interface Queue {
  /** Does nothing if the queue already holds a job with this id. */
  add(job: Job): Promise<void>;
  /** Undefined if the queue doesn't hold the job. */
  stateOf(jobId: string): Promise<JobState | undefined>;
  start(listener: QueueListener): Promise<void>;
  overview(): Promise<Overview>;
  /** Starts no more jobs, and gives verdicts under way time to finish. Unfinished jobs stay for the next start. */
  close(): Promise<void>;
}
