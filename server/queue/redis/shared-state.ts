import type { Redis } from "ioredis";
import type { Overview } from "../queue.ts";
import type { Build } from "./build.ts";
import { QUEUE_NAME } from "./connection.ts";
import { SharedProblems } from "./problems.ts";

/** What workers need to know about the server. */
export interface ServerInfo {
  build: Build;
  salt: string;
}

type WorkerStatus = Overview["workers"][number];

const SERVER_INFO = `${QUEUE_NAME}:installation`;
const WORKERS = `${QUEUE_NAME}:workers`;

/** Everything in Redis besides the jobs. Each entry is rewritten regularly, so it does no harm if Redis loses them. */
export class SharedState {
  readonly problems: SharedProblems;
  readonly #redis: Redis;

  constructor(redis: Redis) {
    this.#redis = redis;
    this.problems = new SharedProblems(redis);
  }

  async postServerInfo(serverInfo: ServerInfo): Promise<void> {
    await this.#redis.set(SERVER_INFO, JSON.stringify(serverInfo));
  }

  async serverInfo(): Promise<ServerInfo | undefined> {
    const text = await this.#redis.get(SERVER_INFO);
    return text === null ? undefined : JSON.parse(text);
  }

  /** A worker that doesn't post its status again within `lastsMs` is no longer listed. */
  async postWorkerStatus(status: WorkerStatus, lastsMs: number): Promise<void> {
    const text = JSON.stringify(status);
    await this.#redis.multi().sadd(WORKERS, status.name).set(`${WORKERS}:${status.name}`, text, "PX", lastsMs).exec();
  }

  async removeWorker(name: string): Promise<void> {
    await this.#redis.multi().srem(WORKERS, name).del(`${WORKERS}:${name}`).exec();
  }

  async workers(): Promise<WorkerStatus[]> {
    const present: WorkerStatus[] = [];
    for (const name of (await this.#redis.smembers(WORKERS)).sort()) {
      const text = await this.#redis.get(`${WORKERS}:${name}`);
      if (text === null) await this.removeWorker(name);
      else present.push(JSON.parse(text));
    }
    return present;
  }
}
