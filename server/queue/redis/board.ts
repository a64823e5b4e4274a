import { createHash } from "node:crypto";
import { deserialize, serialize } from "node:v8";
import type { Redis } from "ioredis";
import type { Problem } from "../../catalogue/problem.ts";
import type { Overview } from "../queue.ts";
import type { Build } from "./build.ts";
import { QUEUE_NAME } from "./connection.ts";

/** What the server tells its workers of itself. */
export interface Installation {
  build: Build;
  salt: string;
}

type Presence = Overview["workers"][number];

const INSTALLATION = `${QUEUE_NAME}:installation`;
const PROBLEMS = `${QUEUE_NAME}:problems`;
const WORKERS = `${QUEUE_NAME}:workers`;

/** Everything in Redis besides the jobs. Whoever writes an entry writes it again, so Redis may lose it all. */
export class Board {
  readonly #redis: Redis;
  readonly #digests = new WeakMap<Problem, string>();
  readonly #fetched = new Map<string, { digest: string; problem: Problem }>();

  constructor(redis: Redis) {
    this.#redis = redis;
  }

  async postInstallation(installation: Installation): Promise<void> {
    await this.#redis.set(INSTALLATION, JSON.stringify(installation));
  }

  async installation(): Promise<Installation | undefined> {
    const text = await this.#redis.get(INSTALLATION);
    return text === null ? undefined : JSON.parse(text);
  }

  /** Sends the files only if Redis lacks this version of them. */
  async postProblem(problem: Problem): Promise<void> {
    const digest = this.#digests.get(problem) ?? createHash("sha256").update(serialize(problem)).digest("hex");
    this.#digests.set(problem, digest);
    if ((await this.#redis.hget(PROBLEMS, `${problem.id}/digest`)) === digest) return;
    await this.#redis.hset(PROBLEMS, problem.id, serialize(problem), `${problem.id}/digest`, digest);
  }

  /** The same object for as long as the problem is unchanged, so that what the judge remembers of it is kept. */
  async problem(id: string): Promise<Problem | undefined> {
    const known = this.#fetched.get(id);
    if (known && known.digest === (await this.#redis.hget(PROBLEMS, `${id}/digest`))) return known.problem;
    const [bytes, digest] = await this.#redis.hmgetBuffer(PROBLEMS, id, `${id}/digest`);
    if (!bytes || !digest) return undefined;
    const problem: Problem = deserialize(bytes);
    this.#fetched.set(id, { digest: digest.toString(), problem });
    return problem;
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
