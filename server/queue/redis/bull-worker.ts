import { randomBytes } from "node:crypto";
import { hostname } from "node:os";
import { Queue as Bull, type Job as BullJob, Worker as Consumer, WaitingError } from "bullmq";
import type { Redis } from "ioredis";
import type { Logger } from "pino";
import type { Problem } from "../../model/problem.ts";
import { drain, type Running } from "../drain.ts";
import type { Job, Outcome, Worker } from "../queue.ts";
import { type Build, mismatch } from "./build.ts";
import { closeWithTimeout, connect, QUEUE_NAME, RedisError, untilReady } from "./connection.ts";
import { type ServerInfo, SharedState } from "./shared-state.ts";

export interface BullWorkerOptions {
  url: string;
  build: Build;
  /** Returns the function that runs a job, given the salt and the problem that the server has posted. */
  workerFor(salt: string, problem: Problem | undefined): Worker;
  concurrency: number;
  logger: Logger;
  /** How long this process may stay silent before its jobs go to another. */
  silenceMs?: number;
  drainMs?: number;
}

const YIELD_CHECK_MS = 200;

/** Takes jobs from Redis. It needs neither the server's database nor its disk. */
export class BullWorker {
  readonly name = `${hostname()}-${process.pid}-${randomBytes(2).toString("hex")}`;
  readonly #options: Required<BullWorkerOptions>;
  readonly #redis: Redis;
  readonly #sharedState: SharedState;
  readonly #bull: Bull<Job, Outcome>;
  readonly #consumer: Consumer<Job, Outcome>;
  readonly #running = new Map<Running, Promise<unknown>>();
  readonly #buildMismatch = Promise.withResolvers<RedisError>();
  readonly #timers: NodeJS.Timeout[] = [];
  #closing = false;
  #lastError = "";

  /** Throws a `RedisError` if Redis is out of reach, or the server is of another build. */
  static async start(options: BullWorkerOptions): Promise<BullWorker> {
    const redis = await connect(options.url, { waitsForRedis: true });
    const serverInfo = await new SharedState(redis).serverInfo();
    const reason = serverInfo && mismatch(options.build, serverInfo.build);
    if (reason) {
      redis.disconnect();
      throw new RedisError(reason);
    }
    const worker = new BullWorker(redis, options);
    try {
      await untilReady(worker.#consumer, worker.#bull);
      return worker;
    } catch (error) {
      await worker.close();
      throw error;
    }
  }

  private constructor(redis: Redis, options: BullWorkerOptions) {
    this.#options = { silenceMs: 30_000, drainMs: 0, ...options };
    const { concurrency, silenceMs } = this.#options;
    // Redis refuses a fraction, and BullMQ would then never notice a dead worker.
    const heartbeatMs = Math.ceil(silenceMs / 3);
    this.#redis = redis;
    this.#sharedState = new SharedState(redis);
    const shared = { connection: redis, skipVersionCheck: true };
    this.#bull = new Bull<Job, Outcome>(QUEUE_NAME, shared).on("error", () => {});
    this.#consumer = new Consumer<Job, Outcome>(QUEUE_NAME, (job, token) => this.#process(job, token), {
      ...shared,
      concurrency,
      lockDuration: silenceMs,
      lockRenewTime: heartbeatMs,
      stalledInterval: heartbeatMs,
      // The server decides about retries, so BullMQ must fail a job at its first stall.
      maxStalledCount: 0,
      runRetryDelay: 1000,
    });
    this.#consumer.on("error", (error) => this.#report(error));
    this.#every(heartbeatMs, () => this.#postStatus());
    this.#every(YIELD_CHECK_MS, () => this.#yieldToVerdicts());
  }

  /** Resolves if the server turns out to be of another build. By then this worker takes no more jobs. */
  get buildMismatch(): Promise<RedisError> {
    return this.#buildMismatch.promise;
  }

  async close(): Promise<void> {
    this.#closing = true;
    const closed = this.#consumer.close().catch(() => {});
    await drain([...this.#running.keys()], Promise.allSettled(this.#running.values()), this.#options.drainMs);
    for (const timer of this.#timers) clearInterval(timer);
    await closeWithTimeout(
      closed.then(() => Promise.all([this.#sharedState.removeWorker(this.name), this.#bull.close()])),
    );
    this.#redis.disconnect();
  }

  #every(intervalMs: number, work: () => Promise<void>): void {
    const tick = (): void => {
      if (this.#redis.status === "ready") work().catch((error) => this.#report(error));
    };
    this.#timers.push(setInterval(tick, intervalMs));
    tick();
  }

  #report(err: Error): void {
    if (err.message !== this.#lastError) this.#options.logger.error({ err }, "The worker lost touch with its queue");
    this.#lastError = err.message;
  }

  async #postStatus(): Promise<void> {
    const { concurrency: slots, silenceMs } = this.#options;
    const jobs = [...this.#running.keys()].map(({ job: { kind, problem, judgingId } }) => ({
      kind,
      problem,
      judgingId,
    }));
    if (!this.#closing) await this.#sharedState.postWorkerStatus({ name: this.name, slots, jobs }, silenceMs);
  }

  /** Stops an explanation if a submission is waiting for its slot. The explanation goes back into the queue. */
  async #yieldToVerdicts(): Promise<void> {
    const explaining = [...this.#running.keys()].findLast(({ job }) => job.kind === "explain");
    if (!explaining || this.#running.size < this.#options.concurrency) return;
    const [next] = await this.#bull.getJobs(["prioritized"], 0, 0, true);
    if (next?.data.kind === "judge") explaining.controller.abort();
  }

  #checkBuild({ build }: ServerInfo): boolean {
    const reason = mismatch(this.#options.build, build);
    if (!reason) return true;
    void this.#consumer.pause(true).catch(() => {});
    this.#buildMismatch.resolve(new RedisError(reason));
    return false;
  }

  async #process(delivery: BullJob<Job, Outcome>, token?: string): Promise<Outcome> {
    const { data: job } = delivery;
    const [serverInfo, problem] = await Promise.all([
      this.#sharedState.serverInfo(),
      this.#sharedState.problems.get(job.problem),
    ]);
    if (!serverInfo) throw new Error("Redis has lost the server's details.");
    if (this.#checkBuild(serverInfo) && !this.#closing) {
      const outcome = await this.#run(delivery, this.#options.workerFor(serverInfo.salt, problem));
      if (outcome) return outcome;
    }
    await delivery.moveToWait(token);
    throw new WaitingError();
  }

  /** Undefined if the job was stopped on purpose. */
  async #run(delivery: BullJob<Job, Outcome>, worker: Worker): Promise<Outcome | undefined> {
    const running = { job: delivery.data, controller: new AbortController() };
    const { signal } = running.controller;
    const work = worker(running.job, {
      signal,
      onProgress: (progress) => void delivery.updateProgress(progress).catch(() => {}),
    });
    this.#running.set(running, work);
    this.#postStatus().catch(() => {});
    try {
      return await work;
    } catch (error) {
      if (signal.aborted) return undefined;
      throw error;
    } finally {
      this.#running.delete(running);
      this.#postStatus().catch(() => {});
    }
  }
}
