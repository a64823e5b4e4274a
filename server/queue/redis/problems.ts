import { hash } from "node:crypto";
import { deserialize, serialize } from "node:v8";
import type { Redis } from "ioredis";
import pLimit, { type LimitFunction } from "p-limit";
import type { Asset } from "../../model/asset.ts";
import type { Problem } from "../../model/problem.ts";
import { QUEUE_NAME } from "./connection.ts";

/** A problem with each asset's hash in place of the asset. */
type ProblemHeader = Omit<Problem, "assets"> & { assets: [path: string, sha256: string][] };

const keyOf = (id: string): string => `${QUEUE_NAME}:problem:${id}`;

const headerOf = (problem: Problem): Buffer =>
  serialize({
    ...problem,
    assets: Array.from(problem.assets, ([path, { sha256 }]) => [path, sha256]),
  } satisfies ProblemHeader);

/**
 * Problems on their way from the server to its workers. Each is one hash in Redis, with a field for each asset: tests
 * may take hundreds of megabytes, and sending them as one value would stop the server's pages meanwhile.
 */
export class SharedProblems {
  readonly #redis: Redis;
  readonly #digests = new WeakMap<Problem, string>();
  readonly #fetched = new Map<string, { digest: string; problem: Problem }>();
  readonly #limits = new Map<string, LimitFunction>();

  constructor(redis: Redis) {
    this.#redis = redis;
  }

  /** Sends the files only if Redis lacks this version of them. */
  post(problem: Problem): Promise<void> {
    const digest = this.#digests.get(problem) ?? hash("sha256", headerOf(problem));
    this.#digests.set(problem, digest);
    return this.#withLock(problem.id, async () => {
      if ((await this.#redis.hget(keyOf(problem.id), "digest")) !== digest) await this.#send(problem, digest);
    });
  }

  /** Returns the same object while the problem is unchanged, since the judge's caches are keyed by that object. */
  get(id: string): Promise<Problem | undefined> {
    return this.#withLock(id, async () => {
      const known = this.#fetched.get(id);
      if (known && known.digest === (await this.#redis.hget(keyOf(id), "digest"))) return known.problem;
      const fields = await this.#redis.hgetallBuffer(keyOf(id));
      if (!fields.digest) return undefined;
      const outline: ProblemHeader = deserialize(fields.outline);
      const assets = outline.assets.map(([path, sha256]): [string, Asset] => [
        path,
        { size: fields[sha256].length, sha256, bytes: fields[sha256] },
      ]);
      const problem = { ...outline, assets: new Map(assets) };
      this.#fetched.set(id, { digest: fields.digest.toString(), problem });
      return problem;
    });
  }

  /** Runs one task at a time for each problem, so that jobs which need it together transfer it once. */
  #withLock<T>(id: string, task: () => Promise<T>): Promise<T> {
    const limit = this.#limits.get(id) ?? pLimit(1);
    this.#limits.set(id, limit);
    return limit(task);
  }

  /** Writes under a temporary key and renames it, so workers never see a partly sent problem. */
  async #send(problem: Problem, digest: string): Promise<void> {
    const draft = `${keyOf(problem.id)}:draft`;
    const assets = new Map(Array.from(problem.assets.values(), (asset) => [asset.sha256, asset]));
    try {
      await this.#redis.del(draft);
      await this.#redis.hset(draft, { digest, outline: headerOf(problem) });
      for (const [sha256, { bytes }] of assets) {
        await this.#redis.hset(draft, sha256, Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
      }
      if ((await this.#redis.hlen(draft)) !== assets.size + 2) throw new Error(`Redis lost a part of ${problem.id}.`);
      await this.#redis.rename(draft, keyOf(problem.id));
    } catch (error) {
      await this.#redis.del(draft).catch(() => {});
      throw error;
    }
  }
}
