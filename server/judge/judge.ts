import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { bundleReference, bundleSubject } from "../languages/author/bundle.ts";
import { AuthorCode } from "../languages/author/sandbox.ts";
import { warmEsbuild } from "../languages/javascript/compiler/esbuild-process.ts";
import { CompileError } from "../languages/javascript/compiler/program.ts";
import { compileFor } from "../languages/javascript/compiler/submission.ts";
import { type Ruling, showCount } from "../languages/javascript/failure.ts";
import { METER_VERSION } from "../languages/javascript/meter/version.ts";
import { InvalidInput } from "../model/errors.ts";
import { FILES, fileOf, hasFixedTests, type Problem } from "../model/problem.ts";
import type { Explanation, Presentation, Progress, Report, Run, Versions } from "../model/report.ts";
import { normalizeText } from "../model/text/decode.ts";
import { readSource, SourceError } from "../model/text/source.ts";
import { PACKAGE_ROOT } from "../paths.ts";
import { measureSlowness } from "../sandbox/calibrate.ts";
import { Pool } from "../sandbox/pool.ts";
import type { Contender } from "./attempt.ts";
import { Cache } from "./cache.ts";
import { Cores } from "./cores.ts";
import { examplesOf } from "./examples.ts";
import { canExplain, explain } from "./explain/explain.ts";
import { explainFixed } from "./explain/fixed.ts";
import { recallSample, runFixed, runOf } from "./fixed/open-run.ts";
import { FixedSuite, fixedVersionsOf, presentFixed } from "./fixed/suite.ts";
import { type FixedContender, tryFixedTests } from "./fixed/trial.ts";
import { MAX_INPUT_CHARS } from "./limits.ts";
import { figuresFor, OPEN_SEED, runInTheOpen } from "./open-run.ts";
import { Suite, versionsOf, type Workshop } from "./suite.ts";
import { tryAllTests } from "./trial.ts";

export interface JudgeOptions {
  salt: string;
  cacheFolder: string;
  cacheBytes?: number;
  /** How many cores it may keep busy: a submission borrows one that no other submission or explanation needs. The default is 1. */
  cores?: number;
  /** Hears the cause of each judge error. It may quote hidden tests, so it is for operators and authors. */
  onError?(error: Error, problem: Problem): void;
}

export interface JudgingOptions {
  onProgress?(progress: Progress): void;
  signal?: AbortSignal;
}

function compileRuling(error: unknown): Ruling | undefined {
  if (error instanceof SourceError) return { verdict: "compile-error", message: error.message };
  if (!(error instanceof CompileError)) return undefined;
  return { verdict: "compile-error", message: error.message, ...(error.location && { location: error.location }) };
}

/** Remembers a promise for each problem, unless it fails. */
function remember<T>(memory: WeakMap<Problem, Promise<T>>, problem: Problem, make: () => Promise<T>): Promise<T> {
  const known = memory.get(problem);
  if (known) return known;
  const made = make();
  memory.set(problem, made);
  made.catch(() => memory.delete(problem));
  return made;
}

/**
 * Judging, from (problem, source) to a report, with no knowledge of HTTP or SQL. Calls may overlap. Each has one
 * core of its own, with a child for the solution and one for the checker, so the caller limits how many run at once.
 */
export class Judge {
  private readonly solvers: Pool;
  private readonly workshop: Workshop;
  private readonly cores: Cores;
  private readonly onError: JudgeOptions["onError"];
  private readonly suites = new WeakMap<Problem, Promise<Suite>>();
  private readonly fixedSuites = new WeakMap<Problem, Promise<FixedSuite>>();
  private readonly knownVersions = new WeakMap<Problem, Promise<Versions>>();
  private slowness?: Promise<number>;

  constructor({ salt, cacheFolder, cacheBytes, cores = 1, onError }: JudgeOptions) {
    this.cores = new Cores(cores);
    this.cores.onRest = warmEsbuild;
    const perSubmission = Math.min(cores, 2);
    this.solvers = new Pool(perSubmission);
    this.workshop = { pool: new Pool(perSubmission), cache: new Cache(cacheFolder, cacheBytes), salt };
    this.onError = onError;
  }

  /** Rejects only when aborted or closed: every other failure is a verdict. */
  async judge(problem: Problem, source: string, { onProgress, signal }: JudgingOptions = {}): Promise<Report> {
    using _ = this.cores.occupy();
    try {
      if (hasFixedTests(problem))
        return await tryFixedTests(await this.fixedContender(problem, source, signal), onProgress);
      return await tryAllTests(await this.contender(problem, source, signal), this.cores, onProgress);
    } catch (error) {
      signal?.throwIfAborted();
      if ((error as Error).name === "AbortError") throw error;
      const ruling = compileRuling(error) ?? this.judgeError(error as Error, problem);
      const versions = await this.versions(problem).catch(() => ({ meter: METER_VERSION, problem: "" }));
      return { ...ruling, steps: 0, referenceSteps: 0, tests: [], testCount: 0, curves: [], versions };
    }
  }

  /** Slow, so it is done after the verdict is shown. The same report always gets the same explanation. */
  async explain(
    problem: Problem,
    source: string,
    report: Report,
    { signal }: JudgingOptions = {},
  ): Promise<Explanation> {
    if (!canExplain(report)) return {};
    using _ = this.cores.occupy();
    if (hasFixedTests(problem)) return await explainFixed(await this.fixedContender(problem, source, signal), report);
    return await explain(await this.contender(problem, source, signal), report);
  }

  /** Runs the source, or else the reference, on a user's own input. Throws InvalidInput with the validator's reason. */
  async run(problem: Problem, source: string | undefined, file: unknown): Promise<Run> {
    if (hasFixedTests(problem)) return this.runFixed(problem, source, inputText(file));
    const suite = await this.suite(problem);
    const input = inputJson(problem.spec.kind === "stdio" ? { args: [inputText(file)] } : file);
    const finding = await suite.code.call("validate", input);
    if (finding) throw new InvalidInput(finding.message);
    const { answer: expected, steps, log } = await suite.solve(input, OPEN_SEED, "this input");
    const plain = async (ruling: Ruling, answer?: string): Promise<Run> => ({
      ...ruling,
      input: JSON.parse(input),
      ...(answer && { answer: JSON.parse(answer) }),
      expected: JSON.parse(expected),
      steps: answer ? steps : 0,
      log,
      figures: await figuresFor(suite, { input, expected }, answer),
    });
    if (source === undefined)
      return plain({ verdict: "accepted", message: "This is the reference's answer." }, expected);
    try {
      return await runInTheOpen(
        await this.contender(problem, source),
        { input, expected },
        OPEN_SEED,
        suite.budget(steps),
      );
    } catch (error) {
      const ruling = compileRuling(error);
      if (!ruling) throw error;
      return plain(ruling);
    }
  }

  async present(problem: Problem): Promise<Presentation> {
    if (hasFixedTests(problem)) return presentFixed(problem);
    const suite = await this.suite(problem);
    return suite.cached("presentation", () => suite.code.call("present"));
  }

  versions(problem: Problem): Promise<Versions> {
    return remember(this.knownVersions, problem, () =>
      (hasFixedTests(problem) ? fixedVersionsOf : versionsOf)(problem),
    );
  }

  /** The reference and the algorithms that it imports, or with fixed tests the accepted solutions. */
  async referenceSources(problem: Problem): Promise<{ path: string; text: string }[]> {
    if (hasFixedTests(problem)) return acceptedOf(problem);
    const { sharedFiles } = await bundleReference(problem);
    const shared = sharedFiles.map(async (path) => ({ path, text: await readFile(join(PACKAGE_ROOT, path), "utf8") }));
    return [{ path: FILES.reference, text: fileOf(problem, "reference") }, ...(await Promise.all(shared))];
  }

  /** The problem's code and tests. */
  suite(problem: Problem): Promise<Suite> {
    return remember(this.suites, problem, () => Suite.open(this.workshop, problem));
  }

  fixedSuite(problem: Problem): Promise<FixedSuite> {
    return remember(this.fixedSuites, problem, () => FixedSuite.open(this.workshop.pool, problem));
  }

  /** The problem's code with its brute force, and with another seed for `Math.random` than its tests were made with. */
  async codeUnderTest(problem: Problem): Promise<AuthorCode> {
    return new AuthorCode(this.workshop.pool, await bundleSubject(problem, true), "under-test");
  }

  /** Compiles the source and readies it for the problem's tests. */
  contender(problem: Problem, text: string, signal?: AbortSignal): Promise<Contender> {
    return this.enter(problem, text, () => this.suite(problem), signal);
  }

  fixedContender(problem: Problem, text: string, signal?: AbortSignal): Promise<FixedContender> {
    return this.enter(problem, text, () => this.fixedSuite(problem), signal);
  }

  async close(): Promise<void> {
    this.solvers.close();
    this.workshop.pool.close();
  }

  private async enter<Tests>(
    problem: Problem,
    text: string,
    open: () => Promise<Tests>,
    signal?: AbortSignal,
  ): Promise<Contender<Tests>> {
    const source = readSource(text);
    this.solvers.warm();
    const program = await compileFor(problem, source, "metered");
    this.slowness ??= measureSlowness(this.solvers);
    const [suite, slowness] = await Promise.all([open(), this.slowness]);
    return { suite, source, program, pool: this.solvers, slowness, signal };
  }

  /** The first accepted solution stands in for a reference. */
  private async runFixed(problem: Problem, given: string | undefined, input: string): Promise<Run> {
    const source = given ?? acceptedOf(problem).at(0)?.text;
    if (source === undefined) return recallSample(await this.fixedSuite(problem), input);
    try {
      return await runFixed(await this.fixedContender(problem, source), input);
    } catch (error) {
      const ruling = compileRuling(error);
      if (!ruling) throw error;
      return runOf(input, ruling);
    }
  }

  private judgeError(error: Error, problem: Problem): Ruling {
    this.onError?.(error, problem);
    return {
      verdict: "judge-error",
      message: "The judge failed, through no fault of your solution. This doesn't count against you.",
    };
  }
}

const acceptedOf = (problem: Problem): { path: string; text: string }[] =>
  examplesOf(problem).flatMap(({ path, expected, source }) =>
    expected === "accepted" ? [{ path, text: source }] : [],
  );

/** A stdio problem's input, given as text or as an input file, in the form that its tests have. */
function inputText(file: unknown): string {
  const args = typeof file === "string" ? [file] : (file as { args?: unknown } | null)?.args;
  if (!Array.isArray(args) || args.length !== 1 || typeof args[0] !== "string") {
    throw new InvalidInput('The input should be text, or { "args": [text] }.');
  }
  if (args[0].length > MAX_INPUT_CHARS) {
    throw new InvalidInput(`The input is too large: the limit is ${showCount(MAX_INPUT_CHARS)} characters.`);
  }
  const text = normalizeText(args[0]);
  return text === "" || text.endsWith("\n") ? text : `${text}\n`;
}

function inputJson(file: unknown): string {
  let json: string;
  try {
    json = JSON.stringify(file ?? null);
  } catch {
    throw new InvalidInput("The input is nested too deeply.");
  }
  if (json.length <= MAX_INPUT_CHARS) return json;
  throw new InvalidInput(`The input is too large: the limit is ${showCount(MAX_INPUT_CHARS)} characters of JSON.`);
}
