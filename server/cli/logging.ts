import { type Logger, pino } from "pino";
import type { JudgeOptions } from "../judge/judge.ts";
import type { DataFolder } from "../store/data-folder.ts";

/** Logs only these fields of an error. A library may attach a command's arguments to it, with a password or the salt. */
const safeError = ({ name, message, code, stack }: NodeJS.ErrnoException): object => ({ name, message, code, stack });

/** Logs one JSON object a line to standard error. A failed write, as on a full disk, is ignored. */
export function createLogger(): Logger {
  process.stderr.on("error", () => {});
  const formatters = { level: (level: string) => ({ level }) };
  const options = {
    base: undefined,
    timestamp: pino.stdTimeFunctions.isoTime,
    serializers: { err: safeError },
    formatters,
  };
  return pino(options, process.stderr);
}

/** The options of a judge that logs the cause of each judge error. */
export function loggingJudgeOptions(
  { salt, cacheFolder }: Pick<DataFolder, "salt" | "cacheFolder">,
  { cacheMb }: { cacheMb: number },
  logger: Logger,
): JudgeOptions {
  return {
    salt,
    cacheFolder,
    cacheBytes: cacheMb * 1024 ** 2,
    onError: (err, { id }) => logger.error({ err, problem: id }, "The judge failed"),
  };
}
