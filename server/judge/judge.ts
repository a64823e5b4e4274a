import { bundleSubject } from "../languages/author/bundle.ts";
import { sharedSourcesOf } from "../languages/author/reference.ts";
import { AuthorSandbox } from "../languages/author/sandbox.ts";
import type { Language } from "../languages/language.ts";
import { DEFAULT_LANGUAGE } from "../languages/languages.ts";
import { CompileError, InvalidInput } from "../model/errors.ts";
import { oncePerKey } from "../model/once.ts";
import { FILES, fileOf, hasFixedTests, type Problem } from "../model/problem.ts";
import {
  EXPLAINED,
  type Explanation,
  type Presentation,
  type Progress,
  type Report,
  type Ruling,
  type Run,
  type Versions,
} from "../model/report.ts";
import { readSource, SourceError } from "../model/text/source.ts";
import { measureSlowness } from "../sandbox/calibrate.ts";
import { Pool } from "../sandbox/pool.ts";
import { acceptedExamplesOf } from "./examples.ts";
import { explain } from "./explain.ts";
import { FixedSuite, fixedVersionOf, presentFixed } from "./fixed/suite.ts";
import { Cache } from "./generated/cache.ts";
import { generatedVersionOf } from "./generated/generator.ts";
import { GeneratedSuite } from "./generated/suite.ts";
import { describeRun, runPublic } from "./public-run.ts";
import { runTests } from "./run-tests.ts";
import type { CompiledSubmission, TestSource } from "./test-source.ts";

export interface JudgeOptions {
  /** The installation's secret, from which its hidden tests follow. */
  salt: string;
  cacheFolder: string;
  cacheBytes?: number;
  /** Called with the cause of each judge error. It may quote hidden tests, so it is for operators and authors. */
  onError?(error: Error, problem: Problem): void;
}

export interface JudgingOptions extends Pick<JudgeOptions, "onError"> {
  language?: Language;
  onProgress?(progress: Progress): void;
  signal?: AbortSignal;
}

const JUDGE_ERROR: Ruling = {
  verdict: "judge-error",
  message: "The judge failed, through no fault of your solution. This doesn't count against you.",
};

function compileRuling(error: unknown): Ruling | undefined {
  if (error instanceof SourceError) return { verdict: "compile-error", message: error.message };
  if (!(error instanceof CompileError)) return undefined;
  return { verdict: "compile-error", message: error.message, ...(error.location && { location: error.location }) };
}

/**
 * Turns a problem and a source into a report, and knows nothing of HTTP or SQL. Calls may overlap. Each keeps one core
 * busy, so the caller limits how many run at once.
 */
export class Judge {
  /** Solutions and authors' code have separate pools, so an expected answer never enters a process that runs a solution. */
  readonly #solvers = new Pool();
  readonly #authors = new Pool();
  readonly #options: JudgeOptions;
  readonly #cache: Cache;
  #slowness?: Promise<number>;

  constructor(options: JudgeOptions) {
    this.#options = options;
    this.#cache = new Cache(options.cacheFolder, options.cacheBytes);
  }

  /** Rejects only when aborted or closed: every other failure is a verdict. */
  async judge(problem: Problem, source: string, options: JudgingOptions = {}): Promise<Report> {
    const { language = DEFAULT_LANGUAGE, onProgress, signal, onError = this.#options.onError } = options;
    try {
      using submission = await this.compile(problem, source, options);
      return await runTests(submission, await this.testsOf(problem), onProgress);
    } catch (error) {
      signal?.throwIfAborted();
      if ((error as Error).name === "AbortError") throw error;
      const ruling = compileRuling(error) ?? JUDGE_ERROR;
      if (ruling === JUDGE_ERROR) onError?.(error as Error, problem);
      const versions = { meter: language.meterVersion, problem: await this.#versionOf(problem).catch(() => "") };
      return { ...ruling, steps: 0, referenceSteps: 0, tests: [], testCount: 0, curves: [], versions };
    }
  }

  /** Slow, so it is done after the verdict is shown. The same report always gets the same explanation. */
  async explain(problem: Problem, source: string, report: Report, options: JudgingOptions = {}): Promise<Explanation> {
    if (!EXPLAINED.has(report.verdict)) return {};
    using submission = await this.compile(problem, source, options);
    return await explain(submission, await this.testsOf(problem), report);
  }

  /** Runs the source, or else the reference, on a user's own input. Throws `InvalidInput` with the validator's reason. */
  async run(problem: Problem, source: string | undefined, input: unknown, options: JudgingOptions = {}): Promise<Run> {
    // With fixed tests, the first accepted solution stands in for a reference.
    const example = source === undefined && hasFixedTests(problem) && acceptedExamplesOf(problem).at(0);
    if (example) return this.run(problem, example.source, input, example);
    const own = await (await this.testsOf(problem)).ownCase(input);
    if (source === undefined) {
      if (own.reference) return describeRun(own, { verdict: "accepted", ...own.reference });
      throw new InvalidInput("This problem has no reference solution, and the input is not one of its samples.");
    }
    try {
      using submission = await this.compile(problem, source, options);
      return await runPublic(submission, own);
    } catch (error) {
      const ruling = compileRuling(error);
      if (!ruling) throw error;
      return describeRun(own, ruling);
    }
  }

  /** Throws a `SourceError` or a `CompileError` if the source can't be run. */
  async compile(problem: Problem, text: string, options: JudgingOptions = {}): Promise<CompiledSubmission> {
    const { language = DEFAULT_LANGUAGE, signal } = options;
    const source = readSource(text);
    this.#slowness ??= measureSlowness(this.#solvers);
    const [{ signature }, slowness] = await Promise.all([this.testsOf(problem), this.#slowness]);
    const program = await language.compile(source, { signature, library: problem.spec.library }, this.#solvers);
    return { language, program, slowness, signal, [Symbol.dispose]: () => program[Symbol.dispose]() };
  }

  testsOf(problem: Problem): Promise<TestSource> {
    return hasFixedTests(problem) ? this.fixedSuite(problem) : this.suite(problem);
  }

  readonly suite: (problem: Problem) => Promise<GeneratedSuite> = oncePerKey((problem) =>
    GeneratedSuite.open(problem, { pool: this.#authors, cache: this.#cache, salt: this.#options.salt }),
  );

  readonly fixedSuite: (problem: Problem) => Promise<FixedSuite> = oncePerKey((problem) =>
    FixedSuite.open(problem, this.#authors),
  );

  /** What the problem's page shows. Fixed tests can be shown even while their checker is missing. */
  async present(problem: Problem): Promise<Presentation> {
    return hasFixedTests(problem) ? presentFixed(problem) : (await this.suite(problem)).present();
  }

  async versions(problem: Problem, language: Language = DEFAULT_LANGUAGE): Promise<Versions> {
    return { meter: language.meterVersion, problem: await this.#versionOf(problem) };
  }

  /** The reference and the algorithms that it imports, or with fixed tests the accepted solutions. */
  async referenceSources(problem: Problem): Promise<{ path: string; text: string }[]> {
    if (hasFixedTests(problem)) return acceptedExamplesOf(problem).map(({ path, source }) => ({ path, text: source }));
    return [{ path: FILES.reference, text: fileOf(problem, "reference") }, ...(await sharedSourcesOf(problem))];
  }

  /** The problem's code with its brute force, and with another seed for `Math.random` than its tests were made with. */
  async codeUnderTest(problem: Problem): Promise<AuthorSandbox> {
    return new AuthorSandbox(this.#authors, await bundleSubject(problem, true), "under-test");
  }

  async close(): Promise<void> {
    this.#solvers.close();
    this.#authors.close();
  }

  readonly #versionOf = oncePerKey((problem: Problem) =>
    hasFixedTests(problem) ? fixedVersionOf(problem) : generatedVersionOf(problem),
  );
}
