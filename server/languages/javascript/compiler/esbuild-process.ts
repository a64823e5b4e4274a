// TypeScript goes through esbuild in a process of its own, under limits: esbuild folds constants and backtracks over
// generics, so a few hostile lines can take any amount of memory or time.
import { type ChildProcess, type ExecFileException, execFile } from "node:child_process";
import { createRequire } from "node:module";
import type { Socket } from "node:net";
import { constants } from "node:os";

const MAX_OUTPUT_BYTES = 4 * 1024 * 1024;
const CPU_SECONDS = 3;
/** The shell stays as esbuild's parent, and ends standard error with the CPU time that it took. */
const UNDER_LIMITS = `ulimit -d 262144; ulimit -t ${CPU_SECONDS}; ulimit -c 0; "$0" "$@"; code=$?; times >&2; exit $code`;
const WALL_MS = 60_000;
const TRIES = 3;
/** A verdict's first tests go before the start of the next process. */
const SPARE_DELAY_MS = 100;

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

/** A shell's exit code for a child that SIGKILL or SIGXCPU ended. The CPU limit sends one of them. */
const KILLED = [128 + constants.signals.SIGKILL, 128 + constants.signals.SIGXCPU];

export function usedUpCpuTime({ error, report }: Ending): boolean {
  const [, ...times] = /(\d+)m([\d.]+)s (\d+)m([\d.]+)s\s*$/.exec(report)?.map(Number) ?? [];
  const seconds = 60 * (times[0] + times[2]) + times[1] + times[3];
  return KILLED.includes(Number(error?.code)) && seconds >= 0.9 * CPU_SECONDS;
}

/** A process that waits for its standard input. It doesn't keep its parent alive, and ends with it. */
interface Started {
  child: ChildProcess;
  ending: Promise<Ending>;
}

function esbuildCommand(): [string, string[]] {
  const windows = process.platform === "win32";
  const fromEsbuild = createRequire(createRequire(import.meta.url).resolve("esbuild"));
  const folder = `@esbuild/${process.platform}-${process.arch}`;
  const binary = fromEsbuild.resolve(windows ? `${folder}/esbuild.exe` : `${folder}/bin/esbuild`);
  return windows ? [binary, FLAGS] : ["/bin/sh", ["-c", UNDER_LIMITS, binary, ...FLAGS]];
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

let spare: Started | undefined;

/** Starts the process for the next text, since starting takes longer than compiling a short one. */
function startSpare(): void {
  try {
    spare ??= start();
  } catch {
    // The next text will meet the same trouble, and report it.
  }
}

async function feed({ child, ending }: Started, text: string): Promise<Ending> {
  const wallClock = setTimeout(() => child.kill(), WALL_MS);
  child.stdin?.end(text);
  return await ending.finally(() => clearTimeout(wallClock));
}

/** Whether it failed to start, or was ended by a signal that neither we nor the CPU limit sent. */
function wasLost({ child }: Started, ending: Ending): boolean {
  if (child.pid === undefined) return true;
  const signalled = child.signalCode !== null || (child.exitCode ?? 0) > 128;
  return signalled && !child.killed && !usedUpCpuTime(ending);
}

/** A process that is lost says nothing about the text, so another gets it. */
export async function runEsbuild(text: string): Promise<Ending> {
  for (let tries = 1; ; tries++) {
    const started = spare ?? start();
    spare = undefined;
    const ending = await feed(started, text);
    if (!wasLost(started, ending)) {
      setTimeout(startSpare, SPARE_DELAY_MS).unref();
      return ending;
    }
    if (tries === TRIES) throw new Error(`esbuild was lost ${TRIES} times in a row.`, { cause: ending.error });
  }
}
