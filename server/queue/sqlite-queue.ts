import { setTimeout as sleep } from "node:timers/promises";
import type { Logger } from "pino";
import type { Database } from "../store/database.ts";
import { drain, type Running } from "./drain.ts";
import { isExhausted, type JobEntry, JobTable } from "./job-table.ts";
import type { Job, JobState, Outcome, Overview, Queue, QueueListener, Worker } from "./queue.ts";

export interface SqliteQueueOptions {
  db: Database;
  worker: Worker;
  /** How many jobs run at once. */
  concurrency: number;
  logger: Logger;
  /** The pause before a write that failed, as on a full disk, is tried again. */
  retryMs?: number;
  /** How long verdicts under way may take to end when the queue closes. */
  drainMs?: number;
}

/** The built-in queue: jobs wait in the server's database, and run in its own process. */
export class SqliteQueue implements Queue {
  readonly #table: JobTable;
  readonly #options: Required<SqliteQueueOptions>;
  readonly #running = new Map<Running, Promise<void>>();
  readonly #closing = new AbortController();
  #listener?: QueueListener;
  #retry?: NodeJS.Timeout;

  constructor(options: SqliteQueueOptions) {
    this.#table = new JobTable(options.db);
    this.#options = { retryMs: 2000, drainMs: 0, ...options };
  }

  async add(job: Job): Promise<void> {
    this.#table.add(job);
    this.#startJobs();
  }

  async stateOf(jobId: string): Promise<JobState | undefined> {
    return this.#table.stateOf(jobId);
  }

  async start(listener: QueueListener): Promise<void> {
    this.#table.releaseInterrupted();
    this.#listener = listener;
    this.#startJobs();
  }

  async overview(): Promise<Overview> {
    const jobs = [...this.#running.keys()].map(({ job }) => job);
    const workers = [{ name: "the server", slots: this.#options.concurrency, jobs }];
    return { engine: "sqlite", waiting: this.#table.waiting(), workers, warnings: [] };
  }

  async close(): Promise<void> {
    this.#closing.abort();
    clearTimeout(this.#retry);
    await drain([...this.#running.keys()], Promise.all(this.#running.values()), this.#options.drainMs);
  }

  /** Starts jobs until the workers are busy, and stops explanations whose slots waiting submissions need. */
  #startJobs(): void {
    const listener = this.#listener;
    if (!listener || this.#closing.signal.aborted) return;
    const { concurrency, logger, retryMs } = this.#options;
    try {
      while (this.#running.size < concurrency) {
        const claimed = this.#table.claim();
        if (!claimed) return;
        const running = { job: claimed.job, controller: new AbortController() };
        // The job begins on a later tick, once it is on the list, since a listener may add jobs itself.
        const ended = Promise.resolve().then(async () => {
          await this.#run(running, claimed.entry, listener);
          this.#running.delete(running);
          this.#startJobs();
        });
        this.#running.set(running, ended);
      }
      const explaining = [...this.#running.keys()].filter(({ job }) => job.kind === "explain").reverse();
      for (const { controller } of explaining.slice(0, this.#table.waitingVerdicts())) controller.abort();
    } catch (err) {
      logger.error({ err }, "The queue could not start a job");
      clearTimeout(this.#retry);
      this.#retry = setTimeout(() => this.#startJobs(), retryMs);
    }
  }

  async #run({ job, controller: { signal } }: Running, entry: JobEntry, listener: QueueListener): Promise<void> {
    let outcome: Outcome = { kind: "abandoned" };
    if (!isExhausted(entry)) {
      try {
        signal.throwIfAborted();
        listener.started(job);
        outcome = await this.#options.worker(job, {
          signal,
          onProgress: (progress) => listener.progressed(job, progress),
        });
      } catch (err) {
        const cause = signal.aborted ? "paused" : "failed";
        if (cause === "failed")
          this.#options.logger.error({ err, job: job.id, tries: entry.tries + 1 }, "A job failed");
        return this.#retryWrite(job, async () => this.#table.release(job.id, cause));
      }
    }
    await this.#retryWrite(job, async () => {
      await listener.finished(job, outcome);
      this.#table.remove(job.id);
    });
  }

  /** Repeats a write until it succeeds. If the queue closes first, the next start recovers the job. */
  async #retryWrite(job: Job, write: () => Promise<void>): Promise<void> {
    const { signal } = this.#closing;
    do {
      try {
        return await write();
      } catch (err) {
        this.#options.logger.error({ err, job: job.id }, "A job's outcome could not be stored");
        await sleep(this.#options.retryMs, undefined, { signal }).catch(() => undefined);
      }
    } while (!signal.aborted);
  }
}
