import { spawn, spawnSync } from "node:child_process";
import { tmpdir } from "node:os";
import { Redis } from "ioredis";
import { afterAll, beforeAll, describe } from "vitest";
import { freePort, stop } from "./processes.ts";

const installed = spawnSync("redis-server", ["--version"]).status === 0;

export const REDIS_PASSWORD = "password-of-the-test-redis";

/** A suite that needs Redis. Without it the suite is skipped, except in CI, where it fails. */
export function describeWithRedis(name, suite) {
  const skipped = !installed && !process.env.CI;
  if (skipped) console.warn(`Skipping "${name}": install redis-server.`);
  describe.skipIf(skipped)(name, suite);
}

/** A Redis of the calling suite's own, on loopback. It keeps nothing on disk, so a restart wipes it. */
export function useRedis() {
  let child: ReturnType<typeof spawn>;
  let port: number;
  const redis = {
    url: "",
    async start() {
      const settings = {
        port,
        bind: "127.0.0.1",
        save: "",
        dbfilename: `none-${port}.rdb`,
        requirepass: REDIS_PASSWORD,
      };
      const args = Object.entries(settings).flatMap(([name, value]) => [`--${name}`, `${value}`]);
      child = spawn("redis-server", args, { cwd: tmpdir() });
      await new Promise((resolve, reject) => {
        child.stdout.on("data", (chunk) => /Ready to accept/.test(chunk) && resolve(undefined));
        child.on("error", reject).on("exit", () => reject(new Error("redis-server ended")));
      });
    },
    stop: () => stop(child),
    async send(command, ...args) {
      const client = new Redis(redis.url);
      return client.call(command, ...args).finally(() => client.disconnect());
    },
  };
  beforeAll(async () => {
    if (!installed) throw new Error("redis-server is missing.");
    port = await freePort();
    redis.url = `redis://:${REDIS_PASSWORD}@127.0.0.1:${port}`;
    await redis.start();
  });
  afterAll(() => child && redis.stop());
  return redis;
}
