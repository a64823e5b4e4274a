import type { Redis } from "ioredis";
import type { Overview } from "../queue.ts";
import type { Build } from "./build.ts";
import { QUEUE_NAME } from "./connection.ts";
import { PostedProblems } from "./problems.ts";

/** What the server tells its workers of itself. */
export interface Installation {
  build: Build;
  salt: string;
}

type Presence = Overview["workers"][number];

const INSTALLATION = `${QUEUE_NAME}:installation`;
const WORKERS = `${QUEUE_NAME}:workers`;

/** Everything in Redis besides the jobs. Whoever writes an entry writes it again, so Redis may lose it all. */
export class Board {
  readonly problems: PostedProblems;
  readonly #redis: Redis;

  constructor(redis: Redis) {
    this.#redis = redis;
    this.problems = new PostedProblems(redis);
  }

  async postInstallation(installation: Installation): Promise<void> {
    await this.#redis.set(INSTALLATION, JSON.stringify(installation));
  }

  async installation(): Promise<Installation | undefined> {
    const text = await this.#redis.get(INSTALLATION);
    return text === null ? undefined : JSON.parse(text);
  }

  /** A worker that doesn't repeat this within the time is taken to be gone. */
  async postPresence(presence: Presence, lastsMs: number): Promise<void> {
    const text = JSON.stringify(presence);
    await this.#redis
      .multi()
      .sadd(WORKERS, presence.name)
      .set(`${WORKERS}:${presence.name}`, text, "PX", lastsMs)
      .exec();
  }

  async withdraw(name: string): Promise<void> {
    await this.#redis.multi().srem(WORKERS, name).del(`${WORKERS}:${name}`).exec();
  }

  async workers(): Promise<Presence[]> {
    const present: Presence[] = [];
    for (const name of (await this.#redis.smembers(WORKERS)).sort()) {
      const text = await this.#redis.get(`${WORKERS}:${name}`);
      if (text === null) await this.withdraw(name);
      else present.push(JSON.parse(text));
    }
    return present;
  }
}
