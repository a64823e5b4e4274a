import { attempt } from "../../judge/attempt.ts";
import { acceptedExamplesOf, type Example } from "../../judge/examples.ts";
import type { Judge } from "../../judge/judge.ts";
import { FILES, fileOf, type Problem } from "../../model/problem.ts";
import type { FileTree } from "../archive/tree.ts";
import type { InstalledProblems, InstallOptions, State } from "../catalogue/installed.ts";
import { problemFromFiles } from "../catalogue/load.ts";
import { type Check, type VerifyOptions, verify } from "../verify/verify.ts";
import type { Format, ParsedPackage, TimeLimitRule } from "./parsed-package.ts";
import { readProblem } from "./read.ts";

export interface ImportOptions extends Omit<InstallOptions, "state">, Pick<VerifyOptions, "onCheck"> {
  /** In place of the folder's name. */
  id?: string;
  /** Keeps it a draft even if all is well. */
  draft?: boolean;
  /** Is told the id before any slow work, and may throw to refuse it. */
  onId?(id: string): void;
}

export interface ImportReport extends Pick<ParsedPackage, "notes" | "holds"> {
  id: string;
  title: string;
  format: Format;
  version: number;
  state: State;
  /** The checks of `verify` that failed. Like `holds`, any of them makes it a draft. */
  failures: Check[];
}

/** The limit under which a package's solutions are timed, and the most that timing them can give. */
const TIMING_SECONDS = 20;

function withSeconds(problem: Problem, cpuSeconds: number): Problem {
  const spec = JSON.stringify({ ...JSON.parse(fileOf(problem, "spec")), cpuSeconds }, null, 2);
  return problemFromFiles(problem.id, new Map(problem.files).set(FILES.spec, `${spec}\n`), problem.assets);
}

/** The most CPU time that a solution takes on one test, on a machine of nominal speed. Undefined if it fails one. */
async function slowestSeconds(judge: Judge, problem: Problem, example: Example): Promise<number | undefined> {
  using submission = await judge.compile(problem, example.source, example);
  let slowest = 0;
  for await (const test of (await judge.testsOf(problem)).tests()) {
    const { verdict, execution } = await attempt(submission, await test.load());
    if (verdict !== "accepted") return undefined;
    slowest = Math.max(slowest, execution.cpuMs / 1000 / submission.slowness);
  }
  return slowest;
}

/** The format's own rule for a package that states no limit, applied to its accepted solutions that run here. */
async function timed(
  judge: Judge,
  problem: Problem,
  { multiplier, resolution }: TimeLimitRule,
  notes: string[],
): Promise<Problem> {
  const lenient = withSeconds(problem, TIMING_SECONDS);
  const times: number[] = [];
  for (const example of acceptedExamplesOf(problem)) {
    const seconds = await slowestSeconds(judge, lenient, example).catch(() => undefined);
    if (seconds !== undefined) times.push(seconds);
  }
  const wanted = resolution * Math.ceil(Math.max(1, multiplier * Math.max(0, ...times)) / resolution);
  const result =
    times.length > 0 ? withSeconds(problem, Number(Math.min(TIMING_SECONDS, wanted).toPrecision(6))) : problem;
  const origin = times.length > 0 ? "from timing its accepted solutions" : "by default";
  notes.push(
    `The package states no time limit. It is ${result.spec.cpuSeconds} s, ${origin}; a .timelimit file sets another.`,
  );
  return result;
}

/** Reads, verifies and installs a problem: published if all is well, or else as a draft. If it throws, nothing is installed. */
export async function importProblem(
  judge: Judge,
  installed: InstalledProblems,
  tree: FileTree,
  options: ImportOptions,
): Promise<ImportReport> {
  const { problem: read, format, notes, holds, timing } = await readProblem(tree, options.id);
  installed.checkId(read.id, options);
  options.onId?.(read.id);
  const problem = timing ? await timed(judge, read, timing, notes) : read;
  const { checks } = holds.length > 0 ? { checks: [] } : await verify(judge, problem, { onCheck: options.onCheck });
  const failures: Check[] = [];
  for (const check of checks.filter(({ ok }) => !ok)) {
    // A contest's solutions were filed on another judge, and its tests stand without them.
    if (format !== "geojudge" && check.name.startsWith("solutions/")) notes.push(`${check.name}: ${check.message}`);
    else failures.push(check);
  }
  const state = options.draft || holds.length + failures.length > 0 ? "draft" : "published";
  const { version } = await installed.install(problem, { ...options, state });
  return { id: problem.id, title: problem.spec.title, format, version, state, notes, holds, failures };
}
