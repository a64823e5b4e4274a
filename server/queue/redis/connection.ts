import { setTimeout as sleep } from "node:timers/promises";
import { Redis } from "ioredis";

/** Redis can't be used. The message is for the operator, and never holds a password. */
export class RedisError extends Error {
  override name = "RedisError";
}

/** Redis is down or out of reach, which may pass. Any other `RedisError` means that a setting is wrong. */
class RedisUnreachableError extends RedisError {}

export const QUEUE_NAME = "geojudge";

/** How long starting waits for a Redis that neither answers nor refuses. */
const START_WAIT_MS = 5000;
const RECONNECT_MS = 1000;

/** Whether the password, the database number or the TLS certificate was refused. */
const isWrongSetting = ({ message, code = "" }: NodeJS.ErrnoException): boolean =>
  /^(WRONGPASS|NOAUTH|NOPERM|DENIED|ERR (?!max number))/.test(message) || /CERT|SSL|TLS|SIGNATURE/.test(code);

function isDecodable({ username, password }: URL): boolean {
  try {
    decodeURIComponent(`${username}:${password}`);
    return true;
  } catch {
    return false;
  }
}

function parse(url: string): URL {
  const parsed = URL.parse(url);
  if (parsed?.host && /^rediss?:$/.test(parsed.protocol) && /^\/?\d*$/.test(parsed.pathname) && isDecodable(parsed)) {
    return parsed;
  }
  throw new RedisError(
    "The address of Redis must look like redis://host:6379 or rediss://:password@host:6380/0, with any punctuation in the password percent-encoded.",
  );
}

/**
 * Connects, or throws a `RedisError`. A connection that is lost later reconnects by itself. Meanwhile its commands wait
 * if `waitsForRedis` is set, as BullMQ's workers and events require, and otherwise fail at once.
 */
export async function connect(url: string, { waitsForRedis }: { waitsForRedis: boolean }): Promise<Redis> {
  const { host } = parse(url);
  const redis = new Redis(url, {
    lazyConnect: true,
    retryStrategy: (tries) => Math.min(100 * tries, 2000),
    ...(waitsForRedis
      ? { maxRetriesPerRequest: null }
      : { maxRetriesPerRequest: 0, enableOfflineQueue: false, commandTimeout: 30_000 }),
  });
  let cause: Error | undefined;
  redis.on("error", (error: Error) => {
    cause = error;
  });
  try {
    await redis.connect();
    // If the database doesn't exist, ioredis silently uses database 0, which may be another server's. This throws instead.
    if (redis.options.db) await redis.select(redis.options.db);
    await redis.ping();
    return redis;
  } catch (error) {
    redis.disconnect();
    const reason = cause ?? (error as Error);
    const message = `Redis at ${host} can't be used: ${reason.message || Object(reason).code}`;
    throw isWrongSetting(reason) ? new RedisError(message) : new RedisUnreachableError(message);
  }
}

export interface Closable {
  close(): Promise<void>;
}

/**
 * Opens something that needs Redis. If Redis is out of reach, this resolves all the same, and keeps trying in the
 * background until it succeeds or is closed. It rejects only if the first try shows that a setting is wrong.
 */
export async function openWhenReachable(
  open: () => Promise<Closable>,
  onFailure?: (error: Error) => void,
): Promise<Closable> {
  let opened: Closable | undefined;
  let closed = false;
  let timer: NodeJS.Timeout | undefined;

  async function attempt(): Promise<void> {
    const result = await open();
    if (closed) await result.close();
    else opened = result;
  }

  function retryLater(error: Error): void {
    if (closed) return;
    onFailure?.(error);
    timer = setTimeout(() => attempt().catch(retryLater), RECONNECT_MS);
  }

  const first = attempt();
  await Promise.race([first, sleep(START_WAIT_MS, undefined, { ref: false })]).catch((error) => {
    if (!(error instanceof RedisUnreachableError)) throw error;
  });
  first.catch(retryLater);
  return {
    async close(): Promise<void> {
      closed = true;
      clearTimeout(timer);
      await opened?.close();
    },
  };
}

/** BullMQ opens connections of its own, and never recovers from losing one before it is ready. */
export async function untilReady(...parts: { waitUntilReady(): Promise<unknown> }[]): Promise<void> {
  try {
    await Promise.all(parts.map((part) => part.waitUntilReady()));
  } catch (error) {
    throw new RedisUnreachableError(`Redis can't be used: ${(error as Error).message}`);
  }
}

/** Waits at most three seconds, since BullMQ's `close` never resolves while Redis is down. */
export async function closeWithTimeout(closing: Promise<unknown>): Promise<void> {
  await Promise.race([closing.catch(() => {}), sleep(3000, undefined, { ref: false })]);
}

/** A warning if Redis is set to evict keys when its memory is full. */
export async function evictionWarning(redis: Redis): Promise<string | undefined> {
  const policy = /^maxmemory_policy:(\S+)/m.exec(await redis.info("memory"))?.[1];
  if (policy === "noeviction") return undefined;
  return `Redis has maxmemory-policy ${policy ?? "unknown"}, so it may drop parts of jobs. Set it to noeviction.`;
}
