import { differenceOf } from "../../../checkers/kit/compare.ts";
import { STDIO_SIGNATURE } from "../../../checkers/kit/stdio.ts";
import { bundleChecker, minifiedChecker } from "../../languages/author/bundle.ts";
import { AuthorSandbox } from "../../languages/author/sandbox.ts";
import { JudgeError } from "../../model/errors.ts";
import { hashOf } from "../../model/hash.ts";
import { CHECKER_FILE, type Problem } from "../../model/problem.ts";
import type { Presentation, Ruling, Run } from "../../model/report.ts";
import type { CheckResult } from "../../model/tests.ts";
import { withoutHalfCharacters } from "../../model/text/clip.ts";
import type { Pool } from "../../sandbox/pool.ts";
import { inputText, runPublic } from "../public-run.ts";
import type { CompiledSubmission, Conclusion, PublicCase, Test, TestCase, TestSource } from "../test-source.ts";
import { type FixedTest, fixedTestsOf, textOf } from "./files.ts";

/** A longer sample is judged like the others, but no page shows it. */
const MAX_SHOWN_BYTES = 128 * 1024;

const DEFAULT_OUTPUT_MB = 8;

export async function fixedVersionOf(problem: Problem): Promise<string> {
  const { cpuSeconds, memoryMb, outputMb, library } = problem.spec;
  const tests = fixedTestsOf(problem).map(({ name, input, answer, compare, args }) => [
    name,
    input.sha256,
    answer.sha256,
    compare,
    args,
  ]);
  const checker = problem.files.has(CHECKER_FILE) ? await minifiedChecker(problem) : "";
  return hashOf(tests, checker, cpuSeconds, memoryMb, outputMb, library).slice(0, 16);
}

const isShown = ({ stage, input, shown }: FixedTest): boolean =>
  stage === "sample" && Math.max(input.size, shown.size) <= MAX_SHOWN_BYTES;

export function presentFixed(problem: Problem): Presentation {
  const samples = fixedTestsOf(problem)
    .filter(isShown)
    .map(({ name, input, shown }) => ({
      input: { args: [textOf(input)] },
      answer: textOf(shown),
      note: problem.files.get(`tests/${name}.md`)?.trim() ?? "",
      figure: [],
    }));
  return { signature: STDIO_SIGNATURE, samples, figures: {}, ladders: [] };
}

/** A test goes by its number, since a file's name often tells what the test catches. */
function labelOf({ name, stage }: FixedTest, number: number): Pick<Test, "name" | "description"> {
  const folders = name.split("/").slice(0, -1);
  const group = folders.length > 1 ? `, in the group ${folders.slice(1).join("/")}` : "";
  const description = stage === "sample" ? `sample ${number}` : `secret test ${number}${group}`;
  return { name: [...folders, number].join("/"), description };
}

type TestWithFiles = Test & { files: FixedTest };

/** The tests of a problem that brings them as files, under a CPU limit. */
export class FixedSuite implements TestSource<TestWithFiles> {
  readonly signature = STDIO_SIGNATURE;
  readonly problem: Problem;
  readonly version: string;
  readonly files: readonly FixedTest[];
  readonly #checker?: AuthorSandbox;

  /** The pool is the one for authors' code. */
  static async open(problem: Problem, pool: Pool): Promise<FixedSuite> {
    const hasChecker = problem.files.has(CHECKER_FILE);
    if (problem.spec.needsChecker && !hasChecker) {
      throw new JudgeError(`Its tests have several right outputs. Add ${CHECKER_FILE}, a checker in TypeScript.`);
    }
    const checker = hasChecker ? new AuthorSandbox(pool, await bundleChecker(problem)) : undefined;
    return new FixedSuite(problem, await fixedVersionOf(problem), checker);
  }

  private constructor(problem: Problem, version: string, checker: AuthorSandbox | undefined) {
    this.problem = problem;
    this.version = version;
    this.files = fixedTestsOf(problem);
    this.#checker = checker;
    if (this.files.length === 0) throw new JudgeError("It has no tests. Add .in and .ans files under tests/secret/.");
  }

  get testCount(): number {
    return this.files.length;
  }

  async *tests(): AsyncGenerator<TestWithFiles> {
    const counts = { sample: 0, secret: 0 };
    for (const files of this.files) {
      const { stage } = files;
      const load = async (): Promise<TestCase> => this.#caseOf(textOf(files.input), files);
      yield { ...labelOf(files, ++counts[stage]), stage, referenceSteps: 0, load, files };
    }
  }

  /** Each test has its CPU limit, and there is no other. */
  async totalBudget(): Promise<number> {
    return Number.POSITIVE_INFINITY;
  }

  async conclude(_submission: CompiledSubmission, ruling: Ruling): Promise<Conclusion> {
    return { ...ruling, curves: [] };
  }

  /** Fixed tests can't be shrunk, so only a sample is ever shown. */
  async counterexample(submission: CompiledSubmission, { files }: TestWithFiles): Promise<Run | undefined> {
    return isShown(files) ? runPublic(submission, await this.ownCase(textOf(files.input))) : undefined;
  }

  /**
   * Only a sample has an answer to compare with: without a validator, nothing says that another input has a right output
   * at all. Secret tests are not looked at, since a match would confirm a guess at one.
   */
  async ownCase(given: unknown): Promise<PublicCase> {
    const input = inputText(given);
    const sample = this.files.find(
      (test) => test.stage === "sample" && textOf(test.input).trimEnd() === input.trimEnd(),
    );
    const unchecked: PublicCase = {
      ...this.#caseOf(input, sample),
      shown: { input: { args: [input] } },
      passMessage: "your solution ran to its end. Only the samples have an answer to compare with",
      parse: (answer) => answer,
      draw: async () => ({ answer: [], expected: [] }),
    };
    if (!sample) return unchecked;
    const expected = textOf(sample.shown);
    return {
      ...unchecked,
      input: textOf(sample.input),
      shown: { ...unchecked.shown, expected },
      passMessage: "the output is right",
      reference: { message: "This is the sample's answer.", answer: expected, steps: 0, log: "" },
    };
  }

  /** With `hidden`, the message quotes nothing of the test: unlike a generated one, it can't be made anew. */
  async check(test: FixedTest, output: string, hidden: boolean): Promise<CheckResult> {
    const answer = textOf(test.answer);
    if (!this.#checker) {
      const difference = differenceOf(output, answer, test.compare);
      if (!difference) return { verdict: "right" };
      return {
        verdict: "wrong",
        message: hidden ? difference.summary : withoutHalfCharacters(difference.detail),
        marks: [],
      };
    }
    const result = await this.#checker.checkPrinted({ input: textOf(test.input), output, answer, args: test.args });
    if (result.verdict === "right" || !hidden) return result;
    return { verdict: "wrong", message: "the checker refuses your output", marks: [] };
  }

  /** Without a test to compare with, any output passes. */
  #caseOf(input: string, test: FixedTest | undefined): TestCase {
    const { cpuSeconds = 0, memoryMb, outputMb = DEFAULT_OUTPUT_MB } = this.problem.spec;
    const hidden = test?.stage === "secret";
    return {
      input,
      // One seed for all, so that random numbers can't tell a solution which test it is on.
      seed: "fixed",
      hidden,
      work: { cpuSeconds },
      memoryMb,
      maxAnswerChars: outputMb * 1024 * 1024,
      check: async (output) => (test ? this.check(test, output, hidden) : { verdict: "right" }),
    };
  }
}
