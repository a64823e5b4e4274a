import { setTimeout as sleep } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import { Queue as Bull, type JobType, PRIORITY_LIMIT, QueueEvents } from "bullmq";
import type { Redis } from "ioredis";
import pLimit from "p-limit";
import type { Logger } from "pino";
import type { Problem } from "../../model/problem.ts";
import type { Progress } from "../../model/report.ts";
import type { Database } from "../../store/database.ts";
import { isExhausted, isRetry, type JobEntry, JobTable } from "../job-table.ts";
import {
  type Job,
  type JobState,
  LANES,
  type Outcome,
  type Overview,
  type Queue,
  type QueueListener,
} from "../queue.ts";
import {
  type Closable,
  closeWithTimeout,
  connect,
  evictionWarning,
  openWhenReachable,
  QUEUE_NAME,
  untilReady,
} from "./connection.ts";
import { type ServerInfo, SharedState } from "./shared-state.ts";

export interface BullQueueOptions {
  url: string;
  db: Database;
  serverInfo: ServerInfo;
  problems: { get(id: string): Problem | undefined };
  logger: Logger;
  /** How often Redis is compared with the database. */
  sweepMs?: number;
}

const ALL_STATES: JobType[] = ["prioritized", "waiting", "active", "delayed", "completed", "failed"];
/** How BullMQ's reason for a failure begins when the job's worker fell silent. */
const STALLED = "job stalled";
const OFFER_MS = 1000;
const TURNS_IN_A_LANE = Math.floor((PRIORITY_LIMIT - 1) / LANES.length);

const priorityOf = ({ lane, turn }: JobEntry): number =>
  1 + lane * TURNS_IN_A_LANE + Math.min(turn, TURNS_IN_A_LANE - 1);

interface RedisLink {
  connections: Redis[];
  bull: Bull<Job, Outcome>;
  events: QueueEvents;
  sharedState: SharedState;
  listener: QueueListener;
}

async function closeLink({ events, bull, connections }: RedisLink): Promise<void> {
  await closeWithTimeout(Promise.all([events.close(), bull.close()]));
  for (const connection of connections) connection.disconnect();
}

/** Leaves no connection open if it rejects. */
async function openLink(url: string, listener: QueueListener): Promise<RedisLink> {
  const commands = await connect(url, { waitsForRedis: false });
  const blocking = await connect(url, { waitsForRedis: true }).catch((error) => {
    commands.disconnect();
    throw error;
  });
  const bull = new Bull<Job, Outcome>(QUEUE_NAME, { connection: commands, skipVersionCheck: true });
  const events = new QueueEvents(QUEUE_NAME, { connection: blocking, skipVersionCheck: true });
  // The next sweep meets the same error, and reports it once.
  bull.on("error", () => {});
  events.on("error", () => {});
  const link = { connections: [commands, blocking], bull, events, sharedState: new SharedState(commands), listener };
  try {
    await untilReady(bull, events);
    return link;
  } catch (error) {
    await closeLink(link);
    throw error;
  }
}

/** Removes a job from Redis if it still waits there, and returns whether it did. */
async function takeBack({ bull }: RedisLink, id: string): Promise<boolean> {
  const waits = ["prioritized", "waiting"].includes(await bull.getJobState(id));
  // BullMQ refuses to remove a job that a worker has taken in the meantime.
  return waits && (await bull.remove(id)) === 1;
}

/**
 * The server's side of the queue on BullMQ. Each job is written to the database first, with its turn and its tries,
 * and then offered to the workers through Redis. Events bring outcomes back at once. A regular sweep compares Redis
 * with the database, and recovers any job or event that was lost.
 */
export class BullQueue implements Queue {
  readonly #options: Required<BullQueueOptions>;
  readonly #table: JobTable;
  readonly #oneAtATime = pLimit(1);
  readonly #started = new Map<string, Job>();
  /** The problems of the jobs that may be waiting in Redis. */
  readonly #problemsInUse: Set<string>;
  #link?: RedisLink;
  #connection?: Closable;
  #sweepIsQueued = false;
  #lastError?: string;

  constructor(options: BullQueueOptions) {
    this.#options = { sweepMs: 5000, ...options };
    this.#table = new JobTable(options.db);
    this.#problemsInUse = new Set(this.#table.problems());
  }

  async add(job: Job): Promise<void> {
    const entry = this.#table.add(job);
    if (!entry || !this.#link) return;
    // The job is safe already, so the caller doesn't wait for a slow Redis. If the offer fails, a sweep repeats it.
    const offered = this.#offer(this.#link, entry).catch(() => {});
    await Promise.race([offered, sleep(OFFER_MS, undefined, { ref: false })]);
  }

  async stateOf(jobId: string): Promise<JobState | undefined> {
    return this.#table.stateOf(jobId);
  }

  /** Resolves even while Redis is down. Jobs then wait in the database until it is up. */
  async start(listener: QueueListener): Promise<void> {
    this.#table.setRunning([]);
    this.#connection = await openWhenReachable(
      () => this.#open(listener),
      (error) => this.#noteError(error),
    );
  }

  async overview(): Promise<Overview> {
    const known = { engine: "bullmq", waiting: this.#table.waiting() } as const;
    try {
      if (!this.#link) throw new Error("There is no connection.");
      const [workers, eviction] = await Promise.all([
        this.#link.sharedState.workers(),
        evictionWarning(this.#link.connections[0]),
      ]);
      const idle = workers.length === 0 && "No worker is connected, so nothing is being judged.";
      return {
        ...known,
        workers,
        warnings: [idle, eviction, this.#lastError].filter((text) => typeof text === "string"),
      };
    } catch {
      const warning = "Redis doesn't answer. Submissions are kept, and wait for it.";
      return {
        ...known,
        workers: [],
        warnings: !this.#link && this.#lastError ? [warning, this.#lastError] : [warning],
      };
    }
  }

  async close(): Promise<void> {
    await this.#connection?.close();
  }

  async #open(listener: QueueListener): Promise<Closable> {
    const { url, logger, sweepMs } = this.#options;
    const link = await openLink(url, listener);
    this.#link = link;
    const { events } = link;
    events.on("active", ({ jobId }) => this.#attempt(async () => this.#begin(link, jobId)));
    events.on("progress", ({ jobId, data }) => this.#attempt(async () => this.#progress(link, jobId, data)));
    events.on("waiting", ({ jobId, prev }) => prev && this.#afterRun(async () => this.#table.release(jobId, "paused")));
    events.on("completed", () => this.#afterRun(() => this.#collect(link)));
    events.on("failed", () => this.#sweep());
    const warning = await evictionWarning(link.connections[0]).catch(() => undefined);
    if (warning) logger.warn(warning);
    await this.#sweep();
    const timer = setInterval(() => this.#sweep(), sweepMs);
    return {
      close: async (): Promise<void> => {
        clearInterval(timer);
        await this.#attempt(() => this.#collect(link));
        this.#link = undefined;
        await this.#oneAtATime(async () => {});
        await closeLink(link);
      },
    };
  }

  /** Never rejects: what fails here, a later sweep does again. */
  #attempt(work: (link: RedisLink) => Promise<void>): Promise<void> {
    return this.#oneAtATime(async () => {
      try {
        if (this.#link) await work(this.#link);
      } catch (error) {
        this.#noteError(error as Error);
      }
    });
  }

  /** Logs only the first error of an outage. */
  #noteError(err: Error): void {
    if (!this.#lastError) this.#options.logger.error({ err }, "Jobs can't pass between the database and Redis");
    this.#lastError = `Jobs can't pass between the database and Redis: ${err.message}`;
  }

  /** Records that a job has stopped running. It may have been a retry, so the next retry is offered without delay. */
  #afterRun(record: () => Promise<void>): Promise<void> {
    return this.#attempt(async () => {
      await record();
      if (this.#table.hasRetries()) void this.#sweep();
    });
  }

  async #offer({ bull, sharedState }: RedisLink, entry: JobEntry): Promise<void> {
    const job = this.#table.get(entry.id);
    if (!job) return;
    await Promise.all([
      sharedState.postServerInfo(this.#options.serverInfo),
      this.#postProblem(sharedState, job.problem),
    ]);
    this.#problemsInUse.add(job.problem);
    await bull.add(job.kind, job, { jobId: job.id, priority: priorityOf(entry) });
  }

  async #postProblem(sharedState: SharedState, id: string): Promise<void> {
    const problem = this.#options.problems.get(id);
    if (problem) await sharedState.problems.post(problem);
  }

  /** A job that waits while its problem gets a new version is judged on the new one, as in the built-in queue. */
  async #postNewVersions({ sharedState }: RedisLink): Promise<void> {
    if (this.#table.entries().length === 0) this.#problemsInUse.clear();
    for (const id of this.#problemsInUse) await this.#postProblem(sharedState, id);
  }

  #begin({ listener }: RedisLink, id: string): void {
    const job = this.#table.get(id);
    if (!job) return;
    this.#started.set(id, job);
    listener.started(job);
    this.#table.markRunning(id);
  }

  #progress({ listener }: RedisLink, id: string, progress: unknown): void {
    const job = this.#started.get(id);
    if (job) listener.progressed(job, progress as Progress);
  }

  async #finish({ listener }: RedisLink, id: string, outcome: Outcome): Promise<void> {
    const job = this.#table.get(id);
    if (job) await listener.finished(job, outcome);
    this.#table.remove(id);
    this.#started.delete(id);
  }

  /** Stores the outcomes of completed jobs, and only then removes them from Redis. */
  async #collect(link: RedisLink): Promise<void> {
    for (const done of await link.bull.getJobs(["completed"], 0, -1, true)) {
      if (!done?.id) continue;
      // After a restore from a backup, Redis may hold the outcome of another submission under the same id.
      if (isDeepStrictEqual(done.data, this.#table.get(done.id))) await this.#finish(link, done.id, done.returnvalue);
      await done.remove();
    }
  }

  /** BullMQ fails a job that threw, and also one whose worker fell silent. */
  async #countFailures({ bull }: RedisLink): Promise<void> {
    for (const failed of await bull.getJobs(["failed"])) {
      if (!failed?.id) continue;
      this.#options.logger.error({ job: failed.id, reason: failed.failedReason }, "A job failed");
      await failed.remove();
      this.#table.release(failed.id, failed.failedReason?.startsWith(STALLED) ? "interrupted" : "failed");
    }
  }

  /**
   * Offers the jobs that Redis lacks. Retries run one at a time, so Redis holds only one of them. If a more urgent
   * retry turns up, the one in Redis is taken back, unless it has started.
   */
  async #offerMissing(link: RedisLink): Promise<void> {
    const held = new Set(await link.bull.getRanges(ALL_STATES, 0, -1));
    const entries = this.#table.entries();
    let heldRetry = entries.find((entry) => isRetry(entry) && held.has(entry.id));
    // A problem that can't be sent, for its size or a lost file, must not hold up the others.
    const errors = new Map<string | undefined, unknown>();
    for (const entry of entries.filter(({ id }) => !held.has(id))) {
      if (isExhausted(entry)) {
        await this.#finish(link, entry.id, { kind: "abandoned" });
        continue;
      }
      const problem = this.#table.get(entry.id)?.problem;
      if (errors.has(problem)) continue;
      if (isRetry(entry) && heldRetry) {
        if (priorityOf(heldRetry) <= priorityOf(entry) || !(await takeBack(link, heldRetry.id))) continue;
        heldRetry = undefined;
      }
      try {
        await this.#offer(link, entry);
        if (isRetry(entry)) heldRetry = entry;
      } catch (error) {
        errors.set(problem, error);
      }
    }
    if (errors.size > 0) throw [...errors.values()][0];
  }

  async #sweep(): Promise<void> {
    if (this.#sweepIsQueued) return;
    this.#sweepIsQueued = true;
    await this.#attempt(async (link) => {
      this.#sweepIsQueued = false;
      await link.sharedState.postServerInfo(this.#options.serverInfo);
      await this.#collect(link);
      await this.#countFailures(link);
      await this.#offerMissing(link);
      this.#table.setRunning(await link.bull.getRanges(["active"], 0, -1));
      await this.#postNewVersions(link);
      if (this.#lastError) this.#options.logger.info("Jobs pass between the database and Redis again");
      this.#lastError = undefined;
    });
  }
}
