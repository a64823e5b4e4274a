import { accessSync, constants, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Command } from "commander";
import { startOf } from "../model/text/clip.ts";

/** The command was used wrongly. It ends with this message and exit code 2. */
export class UsageError extends Error {}

export const DISK_FULL = "The disk is full. Make room, and try again.";

export interface CommonOptions {
  data?: string;
  json?: boolean;
}

export function withCommonOptions(command: Command): Command {
  return command
    .option("--data <folder>", "the data folder (default: GEOJUDGE_DATA, or geojudge in your user data folder)")
    .option("--json", "print JSON");
}

/** Prints the value as JSON or, for people, what `text` makes of it. */
export function print<T>(options: CommonOptions, value: T, text: (value: T) => string): void {
  console.log(options.json ? JSON.stringify(value) : printable(text(value)));
}

/** Replaces control characters, so that users' text can't send commands to the terminal. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\n\t]/gu, "\uFFFD");

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "you may not read it",
};

function usingUserFile<T>(path: string, maxBytes: number, limit: string, use: () => T): T {
  try {
    if (statSync(path).size <= maxBytes) return use();
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new UsageError(`Can't read ${path}: ${REASONS[code] ?? message}.`);
  }
  throw new UsageError(`${path} is too large: the limit is ${limit}.`);
}

export const readUserFile = (path: string, maxBytes: number, limit: string): Uint8Array =>
  usingUserFile(path, maxBytes, limit, () => readFileSync(path));

/** Throws the errors of `readUserFile`, for a file that is too large to read at once. */
export const checkUserFile = (path: string, maxBytes: number, limit: string): void =>
  usingUserFile(path, maxBytes, limit, () => accessSync(path, constants.R_OK));

/** Never overwrites a file. If one can't be written, the others are removed, or a second try would keep them as the user's. */
export function writeNewFiles(folder: string, files: Iterable<readonly [string, string | Uint8Array]>): void {
  const made: string[] = [];
  try {
    for (const [path, contents] of files) {
      const file = join(folder, path);
      const newFolder = mkdirSync(dirname(file), { recursive: true });
      if (newFolder) made.push(newFolder);
      writeFileSync(file, "", { flag: "wx" });
      made.push(file);
      writeFileSync(file, contents);
    }
  } catch (error) {
    for (const path of made) rmSync(path, { recursive: true, force: true });
    throw error;
  }
}

/** Shows a status line that each call replaces, and that an empty text clears. It prints nothing unless stderr is a terminal. */
export function showStatus(text: string): void {
  if (process.stderr.isTTY)
    process.stderr.write(`\r\x1b[K${startOf(printable(text), (process.stderr.columns || 80) - 1)}`);
}
