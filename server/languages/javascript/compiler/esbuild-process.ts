// TypeScript goes through esbuild in a process of its own, under limits: esbuild folds constants and backtracks over
// generics, so a few hostile lines can take any amount of memory or time.
import { type ChildProcess, type ExecFileException, execFile } from "node:child_process";
import { createRequire } from "node:module";
import type { Socket } from "node:net";

const MAX_OUTPUT_BYTES = 4 * 1024 * 1024;
const CPU_SECONDS = 3;
const LIMITS = `ulimit -d 262144; ulimit -t ${CPU_SECONDS}; ulimit -c 0; exec "$0" "$@"`;
const WALL_MS = 60_000;
const TRIES = 3;

const FLAGS = [
  "--loader=ts",
  "--supported:decorators=false",
  "--sourcemap=inline",
  "--sources-content=false",
  "--legal-comments=none",
  "--charset=utf8",
  "--log-level=error",
  "--log-limit=1",
  "--color=false",
];

export interface Ending {
  error: ExecFileException | null;
  output: string;
  report: string;
}

/** It waits for its standard input, and ends with its parent, which it doesn't keep alive. */
interface Started {
  child: ChildProcess;
  ending: Promise<Ending>;
}

function esbuildCommand(): [string, string[]] {
  const windows = process.platform === "win32";
  const fromEsbuild = createRequire(createRequire(import.meta.url).resolve("esbuild"));
  const folder = `@esbuild/${process.platform}-${process.arch}`;
  const binary = fromEsbuild.resolve(windows ? `${folder}/esbuild.exe` : `${folder}/bin/esbuild`);
  return windows ? [binary, FLAGS] : ["/bin/sh", ["-c", LIMITS, binary, ...FLAGS]];
}

function start(): Started {
  const { promise: ending, resolve } = Promise.withResolvers<Ending>();
  const options = { maxBuffer: MAX_OUTPUT_BYTES, env: { GOMAXPROCS: "1", GOTRACEBACK: "none" } };
  const child = execFile(...esbuildCommand(), options, (error, output, report) => resolve({ error, output, report }));
  // If esbuild dies before it has read everything, the ending reports that.
  child.stdin?.on("error", () => {});
  child.unref();
  for (const stream of child.stdio) (stream as Socket | null)?.unref();
  return { child, ending };
}

let isUsed = false;
let spare: Started | undefined;

/** Starts the process for the next text, if there has been one before. Starting is most of a short text's time. */
export function warmEsbuild(): void {
  try {
    if (isUsed) spare ??= start();
  } catch {
    // The next text will meet the same trouble, and report it.
  }
}

async function feed({ child, ending }: Started, text: string): Promise<Ending> {
  const wallClock = setTimeout(() => child.kill(), WALL_MS);
  child.stdin?.end(text);
  return await ending.finally(() => clearTimeout(wallClock));
}

/** Whether it failed to start, or a signal that we didn't send ended it well before its CPU time can have run out. */
const wasLost = ({ child }: Started, workedMs: number): boolean =>
  child.pid === undefined || (child.signalCode !== null && !child.killed && workedMs < 500 * CPU_SECONDS);

/** A process that is lost says nothing about the text, so another gets it. */
export async function runEsbuild(text: string): Promise<Ending> {
  isUsed = true;
  for (let tries = 1; ; tries++) {
    const started = spare ?? start();
    spare = undefined;
    const fedAt = performance.now();
    const ending = await feed(started, text);
    if (!wasLost(started, performance.now() - fedAt)) return ending;
    if (tries === TRIES) throw new Error(`esbuild was lost ${TRIES} times in a row.`, { cause: ending.error });
  }
}
