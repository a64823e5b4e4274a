import type { Logger } from "pino";
import { Judge } from "../judge/judge.ts";
import { processRunner } from "../queue/job-process.ts";
import { thisBuild } from "../queue/redis/build.ts";
import { BullWorker, type BullWorkerOptions } from "../queue/redis/bull-worker.ts";
import { RedisError } from "../queue/redis/connection.ts";
import { createWorker } from "../queue/worker.ts";
import { openDataFolder } from "../store/data-folder.ts";
import { print, UsageError } from "./common.ts";
import { createLogger, loggingJudgeOptions } from "./logging.ts";
import { exitSoon, type ServiceOptions, stopRequested } from "./service-options.ts";

export function startBullWorker(
  url: string,
  { workers: concurrency, drainSeconds, silenceSeconds }: ServiceOptions,
  logger: Logger,
  workerFor: BullWorkerOptions["workerFor"],
): Promise<BullWorker> {
  const times = { drainMs: 1000 * drainSeconds, silenceMs: 1000 * silenceSeconds };
  return BullWorker.start({ url, build: thisBuild(), workerFor, concurrency, logger, ...times });
}

/** Judges for a server elsewhere. The data folder holds only this machine's cache: the salt is the server's. */
export async function runWorker(options: ServiceOptions): Promise<void> {
  if (!options.redis) throw new UsageError("Name the server's Redis with --redis or GEOJUDGE_REDIS.");
  const { cacheFolder } = openDataFolder(options.data);
  const logger = createLogger();
  const judges = new Map<string, Judge>();
  const stopped = stopRequested();
  try {
    const worker = await startBullWorker(options.redis, options, logger, (salt, problem) => {
      const judgeOptions = loggingJudgeOptions({ salt, cacheFolder }, options, logger);
      const judge = judges.get(salt) ?? new Judge(judgeOptions);
      judges.set(salt, judge);
      return createWorker(judge, { get: () => problem }, processRunner(judgeOptions));
    });
    print(options, { name: worker.name }, ({ name }) => `The worker ${name} is waiting for submissions.`);
    const mismatchError = await Promise.race([stopped, worker.buildMismatch]);
    await worker.close();
    if (mismatchError) throw mismatchError;
  } catch (error) {
    throw error instanceof RedisError ? new UsageError(error.message) : error;
  } finally {
    for (const judge of judges.values()) await judge.close();
    exitSoon();
  }
}
