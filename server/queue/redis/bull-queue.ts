import { setTimeout as sleep } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import { Queue as Bull, type JobType, PRIORITY_LIMIT, QueueEvents } from "bullmq";
import type { Redis } from "ioredis";
import pLimit from "p-limit";
import type { Logger } from "pino";
import type { Problem } from "../../model/problem.ts";
import type { Progress } from "../../model/report.ts";
import type { Database } from "../../store/database.ts";
import { JobTable, type Ticket } from "../job-table.ts";
import {
  type Job,
  type JobState,
  LANES,
  MAX_TRIES,
  type Outcome,
  type Overview,
  type Queue,
  type QueueListener,
} from "../queue.ts";
import { Board, type Installation } from "./board.ts";
import { closeOrGiveUp, connect, evictionWarning, QUEUE_NAME, untilReady } from "./connection.ts";

export interface BullQueueOptions {
  url: string;
  db: Database;
  installation: Installation;
  problems: { get(id: string): Problem | undefined };
  logger: Logger;
  /** How often Redis is compared with the database. */
  sweepMs?: number;
}

const HELD: JobType[] = ["prioritized", "waiting", "active", "delayed", "completed", "failed"];
const OFFER_MS = 1000;
const TURNS_IN_A_LANE = Math.floor((PRIORITY_LIMIT - 1) / LANES.length);

const priorityOf = ({ lane, turn }: Ticket): number => 1 + lane * TURNS_IN_A_LANE + Math.min(turn, TURNS_IN_A_LANE - 1);

interface Link {
  connections: Redis[];
  bull: Bull<Job, Outcome>;
  events: QueueEvents;
  board: Board;
  listener: QueueListener;
}

/**
 * The server's side of the queue on BullMQ. Each job is written to the database first, with its turn and its tries,
 * and then offered to the workers through Redis. Events bring outcomes back at once. A sweep makes good what Redis or
 * the events have lost, so neither is relied on.
 */
export class BullQueue implements Queue {
  readonly #options: Required<BullQueueOptions>;
  readonly #table: JobTable;
  readonly #oneAtATime = pLimit(1);
  readonly #started = new Map<string, Job>();
  #link?: Link;
  #timer?: NodeJS.Timeout;
  #sweepWaits = false;
  #trouble?: string;

  constructor(options: BullQueueOptions) {
    this.#options = { sweepMs: 5000, ...options };
    this.#table = new JobTable(options.db);
  }

  async add(job: Job): Promise<void> {
    const ticket = this.#table.add(job);
    if (!ticket || !this.#link) return;
    // The job is safe already, so the caller doesn't wait for a slow Redis. If the offer fails, a sweep repeats it.
    const offered = this.#offer(this.#link, ticket).catch(() => {});
    await Promise.race([offered, sleep(OFFER_MS, undefined, { ref: false })]);
  }

  async stateOf(jobId: string): Promise<JobState | undefined> {
    return this.#table.stateOf(jobId);
  }

  async start(listener: QueueListener): Promise<void> {
    const { url, logger, sweepMs } = this.#options;
    const connections = [await connect(url, { patient: false }), await connect(url, { patient: true })];
    const bull = new Bull<Job, Outcome>(QUEUE_NAME, { connection: connections[0], skipVersionCheck: true });
    const events = new QueueEvents(QUEUE_NAME, { connection: connections[1], skipVersionCheck: true });
    // The next sweep meets the same error, and reports it once.
    bull.on("error", () => {});
    events.on("error", () => {});
    events.on("active", ({ jobId }) => this.#attempt(async (link) => this.#begin(link, jobId)));
    events.on("progress", ({ jobId, data }) => this.#attempt(async (link) => this.#progress(link, jobId, data)));
    events.on("waiting", ({ jobId, prev }) => prev && this.#attempt(async () => this.#table.release(jobId, 0)));
    events.on("completed", () => this.#attempt((link) => this.#collect(link)));
    events.on("failed", () => this.#sweep());
    this.#link = { connections, bull, events, board: new Board(connections[0]), listener };
    await untilReady(bull, events);
    const warning = await evictionWarning(connections[0]);
    if (warning) logger.warn(warning);
    await this.#sweep();
    this.#timer = setInterval(() => this.#sweep(), sweepMs);
  }

  async overview(): Promise<Overview> {
    const known = { engine: "bullmq", waiting: this.#table.waiting() } as const;
    try {
      if (!this.#link) throw new Error("the queue is closed");
      const [workers, eviction] = await Promise.all([
        this.#link.board.workers(),
        evictionWarning(this.#link.connections[0]),
      ]);
      const idle = workers.length === 0 && "No worker is connected, so nothing is being judged.";
      return {
        ...known,
        workers,
        warnings: [idle, eviction, this.#trouble].filter((text) => typeof text === "string"),
      };
    } catch {
      return { ...known, workers: [], warnings: ["Redis doesn't answer. Submissions are kept, and wait for it."] };
    }
  }

  async close(): Promise<void> {
    clearInterval(this.#timer);
    await this.#attempt((link) => this.#collect(link));
    const link = this.#link;
    this.#link = undefined;
    await this.#oneAtATime(async () => {});
    await closeOrGiveUp(Promise.all([link?.events.close(), link?.bull.close()]));
    for (const connection of link?.connections ?? []) connection.disconnect();
  }

  /** Never rejects: what fails here, a later sweep does again. */
  #attempt(work: (link: Link) => Promise<void>): Promise<void> {
    return this.#oneAtATime(async () => {
      try {
        if (this.#link) await work(this.#link);
      } catch (err) {
        if (!this.#trouble) this.#options.logger.error({ err }, "Jobs can't pass between the database and Redis");
        this.#trouble = `Jobs can't pass between the database and Redis: ${(err as Error).message}`;
      }
    });
  }

  async #offer({ bull, board }: Link, ticket: Ticket): Promise<void> {
    const job = this.#table.get(ticket.id);
    if (!job) return;
    const problem = this.#options.problems.get(job.problem);
    await Promise.all([board.postInstallation(this.#options.installation), problem && board.problems.post(problem)]);
    await bull.add(job.kind, job, { jobId: job.id, priority: priorityOf(ticket) });
  }

  #begin({ listener }: Link, id: string): void {
    const job = this.#table.get(id);
    if (!job) return;
    this.#started.set(id, job);
    listener.started(job);
    this.#table.markRunning(id);
  }

  #progress({ listener }: Link, id: string, progress: unknown): void {
    const job = this.#started.get(id);
    if (job) listener.progressed(job, progress as Progress);
  }

  async #finish({ listener }: Link, id: string, outcome: Outcome): Promise<void> {
    const job = this.#table.get(id);
    if (job) await listener.finished(job, outcome);
    this.#table.remove(id);
    this.#started.delete(id);
  }

  /** An outcome leaves Redis only once it is stored. */
  async #collect(link: Link): Promise<void> {
    for (const done of await link.bull.getJobs(["completed"], 0, -1, true)) {
      if (!done?.id) continue;
      // After a restore from a backup, Redis may hold the outcome of another submission under the same id.
      if (isDeepStrictEqual(done.data, this.#table.get(done.id))) await this.#finish(link, done.id, done.returnvalue);
      await done.remove();
    }
  }

  /** BullMQ fails a job that threw, and one whose worker fell silent. Either costs it one try. */
  async #countFailures({ bull }: Link): Promise<void> {
    for (const failed of await bull.getJobs(["failed"])) {
      if (!failed?.id) continue;
      this.#options.logger.error({ job: failed.id, reason: failed.failedReason }, "A job failed");
      await failed.remove();
      this.#table.release(failed.id, 1);
    }
  }

  async #offerMissing(link: Link): Promise<void> {
    const held = new Set(await link.bull.getRanges(HELD, 0, -1));
    const tickets = this.#table.tickets();
    let retrying = tickets.some(({ id, tries }) => tries > 0 && held.has(id));
    // A problem that can't be sent, for its size or a lost file, must not hold up the others.
    const refusals = new Map<string | undefined, unknown>();
    for (const ticket of tickets.filter(({ id }) => !held.has(id))) {
      if (ticket.tries >= MAX_TRIES) await this.#finish(link, ticket.id, { kind: "abandoned" });
      else if (ticket.tries === 0 || !retrying) {
        const problem = this.#table.get(ticket.id)?.problem;
        if (refusals.has(problem)) continue;
        try {
          await this.#offer(link, ticket);
          retrying ||= ticket.tries > 0;
        } catch (error) {
          refusals.set(problem, error);
        }
      }
    }
    if (refusals.size > 0) throw [...refusals.values()][0];
  }

  async #sweep(): Promise<void> {
    if (this.#sweepWaits) return;
    this.#sweepWaits = true;
    await this.#attempt(async (link) => {
      this.#sweepWaits = false;
      await link.board.postInstallation(this.#options.installation);
      await this.#collect(link);
      await this.#countFailures(link);
      await this.#offerMissing(link);
      this.#table.setRunning(await link.bull.getRanges(["active"], 0, -1));
      if (this.#trouble) this.#options.logger.info("Jobs pass between the database and Redis again");
      this.#trouble = undefined;
    });
  }
}
