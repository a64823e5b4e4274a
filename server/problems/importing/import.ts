import { attempt } from "../../judge/attempt.ts";
import { acceptedExamplesOf, type Example } from "../../judge/examples.ts";
import type { Judge } from "../../judge/judge.ts";
import { FILES, fileOf, type Problem } from "../../model/problem.ts";
import type { FileTree } from "../archive/tree.ts";
import type { ImportFindings, InstalledProblems, InstallOptions, State } from "../catalogue/installed.ts";
import { problemFromFiles } from "../catalogue/load.ts";
import { type VerifyOptions, verify } from "../verify/verify.ts";
import { DifferentProblemError } from "./errors.ts";
import type { Format, ParsedPackage, TimeLimitRule } from "./parsed-package.ts";
import { readProblem } from "./read.ts";
import { isSameProblem } from "./same-problem.ts";

export interface ImportOptions extends Omit<InstallOptions, "state" | "findings">, Pick<VerifyOptions, "onCheck"> {
  /** In place of the folder's name. */
  id?: string;
  /** Keeps it a draft even if all is well. */
  draft?: boolean;
  /** Lets it take the place of a different problem with the same id. */
  replace?: boolean;
  /** Called if the problem is to be hidden. Throws if its id is on show already. */
  checkCanHide?(id: string): void;
}

export interface ImportReport extends ImportFindings {
  id: string;
  title: string;
  format: Format;
  version: number;
  state: State;
}

/** The CPU limit while a package's solutions are timed. It is also the highest limit that timing can set. */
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

/**
 * Sets the time limit of a package that states none, by timing its accepted solutions as the ICPC format
 * prescribes.
 */
async function withMeasuredLimit(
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

/** Throws unless the package may become the next version under its id. */
function checkDestination(installed: InstalledProblems, parsed: ParsedPackage, options: ImportOptions): void {
  const { problem, isMarkedHidden } = parsed;
  installed.checkId(problem.id, options);
  const current = installed.latest(problem.id, "published") ?? installed.latest(problem.id);
  const isDifferent = current !== undefined && !isSameProblem(current.problem, problem);
  // The marker may linger in an author's folder after the problem itself was revealed.
  if (options.hidden || (isMarkedHidden && isDifferent)) options.checkCanHide?.(problem.id);
  if (isDifferent && !options.replace) throw new DifferentProblemError(current, problem);
}

/**
 * Reads, verifies and installs a problem: published if all is well, or else as a draft. If it throws, nothing is
 * installed.
 */
export async function importProblem(
  judge: Judge,
  installed: InstalledProblems,
  tree: FileTree,
  options: ImportOptions,
): Promise<ImportReport> {
  const parsed = await readProblem(tree, options.id);
  const { format, notes, holds, timing } = parsed;
  checkDestination(installed, parsed, options);
  const problem = timing ? await withMeasuredLimit(judge, parsed.problem, timing, notes) : parsed.problem;
  const { checks } = holds.length > 0 ? { checks: [] } : await verify(judge, problem, { onCheck: options.onCheck });
  notes.push(...checks.filter(({ warning }) => warning).map(({ name, message }) => `${name}: ${message}`));
  const findings = { notes, holds, failures: checks.filter(({ ok }) => !ok) };
  const state = options.draft || holds.length + findings.failures.length > 0 ? "draft" : "published";
  // Verifying takes a while, and someone may have published under this id meanwhile.
  checkDestination(installed, parsed, options);
  const hidden = parsed.isMarkedHidden || options.hidden;
  const { version } = await installed.install(problem, { ...options, state, hidden, findings });
  return { id: problem.id, title: problem.spec.title, format, version, state, ...findings };
}
