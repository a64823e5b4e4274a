// What the two long-running commands, `serve` and `worker`, have in common.
import { availableParallelism } from "node:os";
import { type Command, InvalidArgumentError, Option } from "commander";
import { type CommonOptions, withCommonOptions } from "./common.ts";

export interface ServiceOptions extends CommonOptions {
  redis?: string;
  workers: number;
  drainSeconds: number;
  silenceSeconds: number;
  cacheMb: number;
}

export const wholeNumber =
  (least: number, most: number) =>
  (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };

export const cacheOption = (): Option =>
  new Option("--cache-mb <number>", "the most disk that generated tests may take")
    .argParser(wholeNumber(1, 10_000_000))
    .default(2048);

export function withServiceOptions(command: Command, leastWorkers: number): Command {
  const workers = Math.min(4, availableParallelism());
  return withCommonOptions(command)
    .option(
      "--workers <number>",
      "submissions that this process judges at once",
      wholeNumber(leastWorkers, 256),
      workers,
    )
    .addOption(new Option("--redis <url>", "queue through this Redis, as in redis://host:6379").env("GEOJUDGE_REDIS"))
    .addOption(cacheOption())
    .option("--drain-seconds <number>", "on SIGTERM, how long verdicts under way may take", wholeNumber(0, 3600), 60)
    .option("--silence-seconds <number>", "with Redis, when a silent worker loses its jobs", wholeNumber(1, 3600), 30);
}

/** Call it when a service has closed: a connection that still retries a lost Redis must not keep the process alive. */
export function exitSoon(): void {
  setTimeout(() => process.exit(), 1000).unref();
}

/** Resolves on SIGINT or SIGTERM. A second signal ends the process at once, which loses nothing. */
export function stopRequested(): Promise<void> {
  const { promise, resolve } = Promise.withResolvers<void>();
  let askedAt: number | undefined;
  const onSignal = (): void => {
    askedAt ??= Date.now();
    // One Ctrl-C reaches this process more than once: from the terminal, and through npm and the launcher.
    if (Date.now() - askedAt > 1000) process.exit(1);
    resolve();
  };
  process.on("SIGINT", onSignal).on("SIGTERM", onSignal);
  return promise;
}
