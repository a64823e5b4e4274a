import type { Signature } from "../../../checkers/kit/definition.ts";
import { budgetFactorOf } from "../../languages/author/reference.ts";
import type { Checker } from "../../languages/author/sandbox.ts";
import type { Language } from "../../languages/language.ts";
import { InvalidInput } from "../../model/errors.ts";
import type { Problem } from "../../model/problem.ts";
import type { Presentation, Ruling, Run, Verdict } from "../../model/report.ts";
import type { MeasuredTest } from "../../model/tests.ts";
import { withoutHalfCharacters } from "../../model/text/clip.ts";
import { showNumber } from "../../model/text/count.ts";
import { concludeFailed, concludePassed } from "../growth/conclude.ts";
import { inputJson, inputText } from "../public-run.ts";
import type { CompiledSubmission, Conclusion, PublicCase, Test, TestRun, TestSource } from "../test-source.ts";
import { caseOf, PUBLIC_SEED, publicCaseOf } from "./cases.ts";
import { findCounterexample } from "./counterexample.ts";
import { extraRunsOf } from "./extra-runs.ts";
import { type GeneratorOptions, type StoredTest, TestGenerator } from "./generator.ts";
import { solverSeed } from "./plan.ts";

/** All tests together may take this many of the largest budget, and for each test this share of the least one. */
const TOTAL = { largestBudgets: 3, shareOfEach: 0.1 };

export interface GeneratedTest extends Test {
  stored: StoredTest;
}

/** The tests of a problem that generates them: samples, small and degenerate tests, and then the ladders. */
export class GeneratedSuite implements TestSource<GeneratedTest> {
  readonly generator: TestGenerator;
  readonly signature: Signature;
  readonly version: string;
  readonly testCount: number;
  readonly #budgetFactor: number;

  static async open(problem: Problem, options: GeneratorOptions): Promise<GeneratedSuite> {
    return new GeneratedSuite(await TestGenerator.open(problem, options), await budgetFactorOf(problem));
  }

  private constructor(generator: TestGenerator, budgetFactor: number) {
    this.generator = generator;
    this.signature = generator.outline.signature;
    this.version = generator.version;
    this.testCount = generator.plan.quick.length + generator.plan.ladders.length;
    this.#budgetFactor = budgetFactor;
  }

  /** Making the ladders takes seconds, so a solution that fails on a small test doesn't wait for them. */
  async *tests(): AsyncGenerator<GeneratedTest> {
    using checker = this.generator.code.openChecker();
    for (const test of await this.generator.quickTests()) yield this.#testOf(test, test.reference.steps, checker);
    const rungs = await this.generator.ladderTests();
    for (const test of rungs) yield this.#testOf(test, this.#fairSteps(test, rungs), checker);
  }

  /**
   * Every test's budget has a large fixed part, for tables and brute force below a cut-off. A solution may use that part a
   * few times, and a share of it on every test.
   */
  async totalBudget(language: Language): Promise<number> {
    const rungs = await this.generator.ladderTests();
    const fair = rungs.map((test) => this.#budgetFactor * this.#fairSteps(test, rungs));
    const sum = fair.reduce((total, steps) => total + steps, 0);
    const forTables = Math.ceil(this.testCount * TOTAL.shareOfEach * language.stepBudget(0));
    return language.stepBudget(sum) + TOTAL.largestBudgets * language.stepBudget(Math.max(0, ...fair)) + forTables;
  }

  async conclude(
    submission: CompiledSubmission,
    ruling: Ruling,
    runs: readonly TestRun<GeneratedTest>[],
  ): Promise<Conclusion> {
    const results = runs.map(({ test, execution, budget }) => ({ test: test.stored, parts: execution.parts, budget }));
    if (ruling.verdict !== "accepted") {
      const failed = runs.at(-1)?.verdict === "accepted" ? undefined : results.pop();
      return concludeFailed(this.generator, ruling, results, failed);
    }
    using checker = this.generator.code.openChecker();
    return await concludePassed(this.generator, results, extraRunsOf(submission, this.generator, checker));
  }

  async counterexample(
    submission: CompiledSubmission,
    test: GeneratedTest,
    verdict: Verdict,
  ): Promise<Run | undefined> {
    return findCounterexample(submission, this.generator, await test.stored.load(), await test.load(), verdict);
  }

  async ownCase(given: unknown): Promise<PublicCase> {
    const { generator } = this;
    const isStdio = this.signature.kind === "stdio";
    const input = inputJson(isStdio ? { args: [inputText(given)] } : given);
    const validity = await generator.code.call("validate", input);
    if (!validity.valid) throw new InvalidInput(withoutHalfCharacters(validity.message));
    const { answer: expected, steps, log } = await generator.solve(input, PUBLIC_SEED, "this input");
    const work = { referenceSteps: this.#budgetFactor * steps };
    const answer = isStdio ? JSON.parse(expected) : expected;
    const reference = { message: "This is the reference's answer.", answer, steps, log };
    return { ...publicCaseOf(generator, { input, expected }, { seed: PUBLIC_SEED, work }), reference };
  }

  present(): Promise<Presentation> {
    return this.generator.cached("presentation", () => this.generator.code.call("present"));
  }

  #testOf(stored: StoredTest, fairSteps: number, checker: Checker): GeneratedTest {
    const { name, stage, seed, reference } = stored;
    const work = { referenceSteps: this.#budgetFactor * fairSteps };
    const conditions = { seed: solverSeed(seed), hidden: stage !== "sample", work, checker };
    const load: Test["load"] = async () => caseOf(this.generator, await stored.load(), conditions);
    return { name, stage, description: this.#describe(stored), referenceSteps: reference.steps, load, stored };
  }

  #describe({ stage, family, size, parameters }: MeasuredTest): string {
    if (stage === "sample") return `sample ${size + 1}`;
    const ladder = this.generator.outline.ladders.find(({ name }) => stage === "ladder" && name === family);
    if (!ladder) return `a ${stage} test of the kind "${family}"`;
    return `${ladder.description} with ${ladder.letter} = ${showNumber(parameters[ladder.letter] ?? size)}`;
  }

  /**
   * The steps that the reference would take on this rung at its worst ratio of steps to bound on any rung. A family that is
   * easy for the reference, such as sorted input, may be hard for another algorithm within the bound.
   */
  #fairSteps(test: MeasuredTest, rungs: readonly MeasuredTest[]): number {
    let steps = 0;
    for (const [part, formula] of Object.entries(this.generator.formulas(test.family))) {
      const alike = rungs.filter(
        (other) => other.bounds[part].calls > 0 && this.generator.formulas(other.family)[part] === formula,
      );
      const constants = alike.map((other) => other.reference.parts[part].steps / other.bounds[part].total);
      steps += Math.max(0, ...constants) * test.bounds[part].total;
    }
    return steps;
  }
}
