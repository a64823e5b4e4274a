import { differenceOf } from "../../../checkers/kit/compare.ts";
import { STDIO_SIGNATURE } from "../../../checkers/kit/stdio.ts";
import { bundleChecker, essenceOfChecker } from "../../languages/author/bundle.ts";
import { AuthorCode } from "../../languages/author/sandbox.ts";
import { METER_VERSION } from "../../languages/javascript/meter/version.ts";
import { JudgeError } from "../../model/errors.ts";
import { CHECKER_FILE, type Problem } from "../../model/problem.ts";
import type { Presentation, Versions } from "../../model/report.ts";
import type { Pool } from "../../sandbox/pool.ts";
import { hashOf } from "../cache.ts";
import { type FixedTest, fixedTestsOf, textOf } from "./tests.ts";

/** A longer sample is judged like the others, but no page shows it. */
const MAX_SHOWN_BYTES = 128 * 1024;

export const DEFAULT_OUTPUT_MB = 8;

export async function fixedVersionsOf(problem: Problem): Promise<Versions> {
  const { cpuSeconds, memoryMb, outputMb, library } = problem.spec;
  const tests = fixedTestsOf(problem).map(({ name, input, answer, compare, args }) => [
    name,
    input.sha256,
    answer.sha256,
    compare,
    args,
  ]);
  const checker = problem.files.has(CHECKER_FILE) ? await essenceOfChecker(problem) : "";
  return {
    meter: METER_VERSION,
    problem: hashOf(tests, checker, cpuSeconds, memoryMb, outputMb, library).slice(0, 16),
  };
}

export const shownSamplesOf = (tests: readonly FixedTest[]): FixedTest[] =>
  tests.filter(({ stage, input, shown }) => stage === "sample" && Math.max(input.size, shown.size) <= MAX_SHOWN_BYTES);

export function presentFixed(problem: Problem): Presentation {
  const tests = fixedTestsOf(problem);
  const samples = shownSamplesOf(tests).map(({ name, input, shown }) => ({
    input: { args: [textOf(input)] },
    answer: textOf(shown),
    note: problem.files.get(`tests/${name}.md`)?.trim() ?? "",
    figure: [],
  }));
  return { signature: STDIO_SIGNATURE, samples, figures: {}, ladders: [] };
}

/** What an output is held to. */
export type Standard = Pick<FixedTest, "compare" | "args"> & { input: string; answer: string; hidden: boolean };

/** A problem's fixed tests, and its way of checking an output. */
export class FixedSuite {
  readonly problem: Problem;
  readonly versions: Versions;
  readonly tests: readonly FixedTest[];
  private readonly checker?: AuthorCode;

  /** The pool is the one for authors' code. */
  static async open(pool: Pool, problem: Problem): Promise<FixedSuite> {
    const hasChecker = problem.files.has(CHECKER_FILE);
    if (problem.spec.needsChecker && !hasChecker) {
      throw new JudgeError(`Its tests have several right outputs. Add ${CHECKER_FILE}, a checker in TypeScript.`);
    }
    const checker = hasChecker ? new AuthorCode(pool, await bundleChecker(problem)) : undefined;
    return new FixedSuite(problem, await fixedVersionsOf(problem), checker);
  }

  private constructor(problem: Problem, versions: Versions, checker: AuthorCode | undefined) {
    this.problem = problem;
    this.versions = versions;
    this.tests = fixedTestsOf(problem);
    this.checker = checker;
    if (this.tests.length === 0) throw new JudgeError("It has no tests. Add .in and .ans files under tests/secret/.");
  }

  /** Why the output is wrong, as a clause. On a hidden test it quotes nothing: fixed tests can't be made anew. */
  async objection(output: string, { input, answer, compare, args, hidden }: Standard): Promise<string | undefined> {
    if (!this.checker) return differenceOf(output, answer, compare)?.[hidden ? "summary" : "detail"];
    const finding = await this.checker.call("checkPrinted", { input, output, answer, args });
    if (!finding) return undefined;
    if (finding.blames !== "answer")
      throw new JudgeError(`The checker blames the ${finding.blames}: ${finding.message}`);
    return hidden ? "the checker refuses your output" : finding.message;
  }
}
