import { readFile } from "node:fs/promises";
import { bundleSubject, minifiedCode } from "../../languages/author/bundle.ts";
import { Reference, runtimeFingerprint } from "../../languages/author/reference.ts";
import { AuthorSandbox } from "../../languages/author/sandbox.ts";
import type { Execution } from "../../languages/language.ts";
import { JudgeError, SandboxCrash } from "../../model/errors.ts";
import { hashOf } from "../../model/hash.ts";
import type { Problem } from "../../model/problem.ts";
import type { Ladder, MeasuredTest, Outline, Recipe } from "../../model/tests.ts";
import type { Pool } from "../../sandbox/pool.ts";
import type { Cache } from "./cache.ts";
import { type Plan, planTests, solverSeed } from "./plan.ts";

/** The memory limit on a rung above the problem's limits. */
const OVERSIZED_MEMORY_MB = 768;

/** An input file and the reference's answer, both as JSON. */
export interface TestData {
  input: string;
  expected: string;
}

export interface StoredTest extends MeasuredTest {
  load(): Promise<TestData>;
}

/** What the generators of all problems share. The pool is the one for authors' code. */
export interface GeneratorOptions {
  pool: Pool;
  cache: Cache;
  salt: string;
}

export async function generatedVersionOf(problem: Problem): Promise<string> {
  const { bounds, memoryMb, library } = problem.spec;
  return hashOf(await minifiedCode(problem), bounds, memoryMb, library).slice(0, 16);
}

/** A hash of the judge's own code that shapes cached tests, so that an upgrade never reads an outdated entry. */
export async function fingerprint(): Promise<string> {
  return hashOf(await runtimeFingerprint(), await readFile(new URL("plan.ts", import.meta.url), "utf8"));
}

/** Makes the tests of one version of one problem under one salt. They are made on first need, and cached. */
export class TestGenerator {
  readonly problem: Problem;
  readonly version: string;
  readonly code: AuthorSandbox;
  readonly outline: Outline;
  readonly plan: Plan;
  readonly #cache: Cache;
  readonly #key: string;
  readonly #reference: Reference;

  static async open(problem: Problem, options: GeneratorOptions): Promise<TestGenerator> {
    const [version, bundle] = await Promise.all([generatedVersionOf(problem), bundleSubject(problem, false)]);
    const code = new AuthorSandbox(options.pool, bundle);
    const key = hashOf(problem.id, version, await fingerprint(), options.salt);
    const outline = await options.cache.get(hashOf(key, "outline"), () => code.call("outline"));
    if ((problem.spec.kind === "stdio") !== (outline.signature.kind === "stdio")) {
      throw new JudgeError('"kind": "stdio" in problem.json and `stdioProblem` in problem.ts go together.');
    }
    return new TestGenerator({ problem, version, code, outline }, key, options);
  }

  private constructor(
    { problem, version, code, outline }: Pick<TestGenerator, "problem" | "version" | "code" | "outline">,
    key: string,
    { pool, cache, salt }: GeneratorOptions,
  ) {
    this.problem = problem;
    this.version = version;
    this.code = code;
    this.outline = outline;
    this.plan = planTests(outline, hashOf(salt, problem.id));
    this.#cache = cache;
    this.#key = key;
    this.#reference = new Reference(pool, problem, outline.signature);
  }

  /** Something derived from the problem's code, kept in the cache. */
  cached<T>(name: string, make: () => Promise<T>): Promise<T> {
    return this.#cache.get(hashOf(this.#key, name), make);
  }

  /** The bound of each part on a ladder, or on any other test. */
  formulas(ladder?: string): Record<string, string> {
    return { ...this.problem.spec.bounds, ...this.outline.ladders.find(({ name }) => name === ladder)?.bounds };
  }

  /** The samples, then the small and degenerate tests. */
  async quickTests(): Promise<StoredTest[]> {
    const tests = await this.cached("quick", () => this.#make(this.plan.quick));
    return tests.map(({ test, data }) => ({ ...test, load: async () => data }));
  }

  /** Each rung has its own entry in the cache, so only one is in memory at a time. */
  async ladderTests(): Promise<StoredTest[]> {
    const tests = await this.cached("ladders", async () => {
      const made: MeasuredTest[] = [];
      for (const recipe of this.plan.ladders) made.push((await this.#rung(recipe)).test);
      return made;
    });
    return tests.map((test) => ({ ...test, load: () => this.dataOf(test) }));
  }

  /** A rung that is not among the tests. Undefined if the problem's code can't make a valid input of that size. */
  async extraRung(ladder: Ladder, size: number, repeat: number): Promise<MeasuredTest | undefined> {
    const recipe = this.plan.extraRung(ladder, size, repeat);
    // A failure of the problem's code is cached, since it may take long. A crash may not happen again, so it isn't.
    const make = (): Promise<MeasuredTest | null> =>
      this.#rung(recipe).then(
        ({ test }) => test,
        (error: unknown) =>
          error instanceof JudgeError && !(error instanceof SandboxCrash) ? null : Promise.reject(error),
      );
    try {
      return (await this.cached(`${recipe.name} or nothing`, make)) ?? undefined;
    } catch (error) {
      if (recipe.oversized && error instanceof SandboxCrash) return undefined;
      throw error;
    }
  }

  /** The input and the reference's answer on any rung. */
  async dataOf(rung: Recipe): Promise<TestData> {
    return (await this.#rung(rung)).data;
  }

  memoryMb(oversized = false): number {
    const { memoryMb } = this.problem.spec;
    return oversized ? Math.max(memoryMb, OVERSIZED_MEMORY_MB) : memoryMb;
  }

  /** Runs the reference on an input file. Both that and the answer are JSON. */
  async solve(input: string, seed: string, name: string, oversized = false): Promise<Execution> {
    const execution = await this.#reference.run(this.programInput(input), seed, name, this.memoryMb(oversized));
    return { ...execution, answer: this.answerJson(execution.answer) };
  }

  /** A problem's code sees every input and answer as JSON, but a stdio program reads and writes plain text. */
  programInput(json: string): string {
    return this.outline.signature.kind === "stdio" ? JSON.parse(json).args[0] : json;
  }

  answerJson(answer: string): string {
    return this.outline.signature.kind === "stdio" ? JSON.stringify(answer) : answer;
  }

  async #rung(recipe: Recipe): Promise<{ test: MeasuredTest; data: TestData }> {
    return (await this.cached(recipe.name, () => this.#make([recipe])))[0];
  }

  async #make(recipes: Recipe[]): Promise<{ test: MeasuredTest; data: TestData }[]> {
    const inputs = await this.code.call("generate", recipes);
    const runs: Execution[] = [];
    for (const [index, { name, seed, oversized }] of recipes.entries())
      runs.push(await this.solve(inputs[index], solverSeed(seed), name, oversized));
    const solved = recipes.map(({ name, stage, family, oversized }, index) => ({
      name,
      oversized,
      input: inputs[index],
      expected: runs[index].answer,
      formulas: this.formulas(stage === "ladder" ? family : undefined),
    }));
    const measures = await this.code.call("measure", solved);
    return recipes.map((recipe, index) => ({
      test: { ...recipe, ...measures[index], reference: { steps: runs[index].steps, parts: runs[index].parts } },
      data: { input: inputs[index], expected: runs[index].answer },
    }));
  }
}
