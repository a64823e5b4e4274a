import { type ChildProcess, fork } from "node:child_process";
import { statSync } from "node:fs";
import { join, resolve } from "node:path";
import { Judge } from "../judge/judge.ts";
import { PACKAGE_ROOT } from "../paths.ts";
import { openCatalogue } from "../problems/catalogue/catalogue.ts";
import { processRunner } from "../queue/job-process.ts";
import type { Worker } from "../queue/queue.ts";
import { createWorker } from "../queue/worker.ts";
import { type DataFolder, openDataFolder } from "../store/data-folder.ts";
import { DatabaseError } from "../store/database.ts";
import { type Site, type SiteOptions, startSite } from "../web/site.ts";
import type { ServeOptions } from "./commands/serve.ts";
import { print, UsageError } from "./common.ts";
import { createLogger, loggingJudgeOptions } from "./logging.ts";
import { exitSoon, stopRequested } from "./service-options.ts";
import { databaseUsageError } from "./with-store.ts";

function startupErrorMessage(error: unknown, { host, port }: ServeOptions): string | undefined {
  const { name, message, code, syscall } = error as NodeJS.ErrnoException;
  if (error instanceof DatabaseError) return databaseUsageError(error).message;
  if (name === "RedisError") return message;
  if (syscall !== "listen" && syscall !== "getaddrinfo") return undefined;
  if (code === "EADDRINUSE") return `Port ${port} is in use. Stop what is using it, or choose another with --port.`;
  if (code === "EACCES") return `You may not listen on port ${port}. Choose one above 1023 with --port.`;
  return `Can't listen on ${host} (${code}). Give --host one of this machine's addresses.`;
}

function startupMessage({ url, setupUrl }: Pick<Site, "url" | "setupUrl">): string {
  const setup = setupUrl ? `\nThere is no admin yet. This link makes one, and works once:\n  ${setupUrl}` : "";
  return `geojudge is listening on ${url}${setup}`;
}

/** Makes the problems' tests in another process, so that no student waits for it. That process ends when this one does. */
function prepareInBackground(data: DataFolder, { cacheMb }: ServeOptions): ChildProcess {
  const args = ["prepare", "--data", data.path, "--cache-mb", `${cacheMb}`];
  return fork(join(PACKAGE_ROOT, "server/launch/geojudge.js"), args, { stdio: "ignore" }).on("error", () => {});
}

/** Starts the site with its queue on Redis, and a worker in this process unless `--workers` is 0. */
async function startOnRedis(
  url: string,
  salt: string,
  site: SiteOptions & { worker: Worker },
  options: ServeOptions,
): Promise<Site> {
  const [{ thisBuild }, { BullQueue }, { openWhenReachable }, { startBullWorker }] = await Promise.all([
    import("../queue/redis/build.ts"),
    import("../queue/redis/bull-queue.ts"),
    import("../queue/redis/connection.ts"),
    import("./start-worker.ts"),
  ]);
  const { catalogue: problems, logger } = site;
  const serverInfo = { build: thisBuild(), salt };
  const started = await startSite({
    ...site,
    createQueue: (db) => new BullQueue({ url, db, serverInfo, problems, logger }),
  });
  if (options.workers === 0) return started;
  try {
    // The queue reports that Redis is down, so the worker needn't.
    const worker = await openWhenReachable(() => startBullWorker(url, options, logger, () => site.worker));
    return { ...started, close: () => worker.close().then(started.close) };
  } catch (error) {
    await started.close();
    throw error;
  }
}

export async function serve(options: ServeOptions): Promise<void> {
  const { redis, workers } = options;
  if (workers === 0 && !redis) throw new UsageError("With --workers 0 and no --redis, nothing would be judged.");
  const problemsFolder = options.problems ? resolve(options.problems) : undefined;
  if (problemsFolder && !statSync(problemsFolder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UsageError(`--problems needs a folder, and ${problemsFolder} is none.`);
  }
  const data = openDataFolder(options.data);
  const catalogue = openCatalogue(data.path);
  const logger = createLogger();
  const judgeOptions = loggingJudgeOptions(data, options, logger);
  const judge = new Judge(judgeOptions);
  const stopped = stopRequested();
  try {
    const settings = {
      ...options,
      folder: data.path,
      problemsFolder,
      catalogue,
      judge,
      worker: createWorker(judge, catalogue, processRunner(judgeOptions)),
      logger,
      drainMs: 1000 * options.drainSeconds,
    };
    const site = await (redis ? startOnRedis(redis, data.salt, settings, options) : startSite(settings));
    print(options, { url: site.url, setupUrl: site.setupUrl }, startupMessage);
    logger.info({ url: site.url, workers, queue: redis ? "bullmq" : "sqlite" }, "Serving");
    const preparing = options.prepare && workers > 0 ? prepareInBackground(data, options) : undefined;
    await stopped;
    logger.info("Stopping, once the verdicts under way are in");
    preparing?.kill("SIGKILL");
    await site.close();
  } catch (error) {
    const reason = startupErrorMessage(error, options);
    throw reason ? new UsageError(reason) : error;
  } finally {
    await judge.close();
    exitSoon();
  }
}
