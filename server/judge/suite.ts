import { bundleReference, bundleSubject, essenceOf } from "../languages/author/bundle.ts";
import type { Measures, Outline, Recipe } from "../languages/author/harness/tests.ts";
import { AuthorCode } from "../languages/author/sandbox.ts";
import { compileBundle } from "../languages/javascript/compiler/compile.ts";
import type { Program } from "../languages/javascript/compiler/program.ts";
import { compileProgramBundle } from "../languages/javascript/compiler/stdio.ts";
import { type Execution, execute } from "../languages/javascript/execute.ts";
import { rulingOn } from "../languages/javascript/failure.ts";
import type { PartSteps } from "../languages/javascript/harness/protocol.ts";
import { METER_VERSION } from "../languages/javascript/meter/version.ts";
import { JudgeError } from "../model/errors.ts";
import type { Problem } from "../model/problem.ts";
import type { Versions } from "../model/report.ts";
import { type Digest, digestOf } from "../sandbox/digest.ts";
import { guestBundle } from "../sandbox/harness-bundle.ts";
import type { Lease, Pool } from "../sandbox/pool.ts";
import { trayBytesFor } from "../sandbox/protocol.ts";
import { type Cache, hashOf } from "./cache.ts";
import { fingerprint } from "./fingerprint.ts";
import { allowanceFor, budgetFor, cpuLimitFor, MAX_ANSWER_CHARS, REFERENCE_BUDGET } from "./limits.ts";
import { type Packed, tapeOf } from "./packing.ts";
import { type Plan, planTests } from "./plan.ts";

/** What is known of a test without holding its data. */
export interface TestFacts extends Recipe, Measures {
  reference: { steps: number; parts: Record<string, PartSteps> };
}

/** Both as JSON. */
export interface TestData {
  input: string;
  expected: string;
}

export interface Test extends TestFacts {
  budget: number;
  load(): Promise<TestData>;
  /** Nothing if the test is small, too large for a tray, or can't be stored. */
  pack?(): Promise<Packed | undefined>;
}

/** The size of the input's tape, and the expected answer's digest. */
interface Summary {
  bytes: number;
  digest: Digest;
}

interface Rung {
  facts: TestFacts;
  /** Only if the test can be packed. */
  summary?: Summary;
}

/** What suites share. The pool is the one for authors' code: expected answers never enter a solver's process. */
export interface Workshop {
  pool: Pool;
  cache: Cache;
  salt: string;
}

export async function versionsOf(problem: Problem): Promise<Versions> {
  const { bounds, memoryMb, library } = problem.spec;
  return { meter: METER_VERSION, problem: hashOf(await essenceOf(problem), bounds, memoryMb, library).slice(0, 16) };
}

interface Parts {
  problem: Problem;
  versions: Versions;
  code: AuthorCode;
  outline: Outline;
  key: string;
  allowance: number;
}

/** One version of one problem under one salt: its code, and its tests, which are made on first need and cached. */
export class Suite {
  readonly problem: Problem;
  readonly versions: Versions;
  readonly code: AuthorCode;
  readonly outline: Outline;
  readonly plan: Plan;
  private readonly workshop: Workshop;
  private readonly key: string;
  private readonly allowance: number;
  private program?: Promise<Program>;

  static async open(workshop: Workshop, problem: Problem): Promise<Suite> {
    const [versions, bundle] = await Promise.all([versionsOf(problem), bundleSubject(problem, false)]);
    const code = new AuthorCode(workshop.pool, bundle);
    const isStdio = problem.spec.kind === "stdio";
    const key = hashOf(
      problem.id,
      versions,
      await fingerprint(),
      workshop.salt,
      isStdio && (await guestBundle("stdio")),
    );
    const outline = await workshop.cache.get(hashOf(key, "outline"), () => code.call("outline"));
    if (isStdio !== (outline.signature.kind === "stdio")) {
      throw new JudgeError('"kind": "stdio" in problem.json and `stdioProblem` in problem.ts go together.');
    }
    const allowance = allowanceFor((await bundleReference(problem)).sharedFiles);
    return new Suite(workshop, { problem, versions, code, outline, key, allowance });
  }

  private constructor(workshop: Workshop, { problem, versions, code, outline, key, allowance }: Parts) {
    this.workshop = workshop;
    this.problem = problem;
    this.versions = versions;
    this.code = code;
    this.outline = outline;
    this.key = key;
    this.allowance = allowance;
    this.plan = planTests(outline, hashOf(workshop.salt, problem.id));
  }

  /** Something derived from the problem's code, kept in the cache. */
  cached<T>(name: string, make: () => Promise<T>): Promise<T> {
    return this.workshop.cache.get(hashOf(this.key, name), make);
  }

  /** An isolate for many calls of the problem's code. */
  lease(): Lease {
    return this.workshop.pool.lease();
  }

  /** The bounds that hold on a ladder, or anywhere else. */
  formulas(ladder?: string): Record<string, string> {
    return { ...this.problem.spec.bounds, ...this.outline.ladders.find(({ name }) => name === ladder)?.bounds };
  }

  /** The budget of a test on which the reference takes these steps. */
  budget(referenceSteps: number): number {
    return budgetFor(this.allowance * referenceSteps);
  }

  /** The samples, then the small and degenerate tests. */
  async quickTests(): Promise<Test[]> {
    const tests = await this.cached("quick", () => this.prepare(this.plan.quick));
    return tests.map(({ facts, data }) => ({
      ...facts,
      budget: this.budget(facts.reference.steps),
      load: async () => data,
    }));
  }

  laddersAreMade(): Promise<boolean> {
    return this.workshop.cache.has(hashOf(this.key, "ladders"));
  }

  async ladderTests(): Promise<Test[]> {
    const rungs = await this.cached("ladders", async () => {
      const made: Rung[] = [];
      for (const recipe of this.plan.ladders) made.push(await this.makeRung(recipe));
      return made;
    });
    const all = rungs.map(({ facts }) => facts);
    return rungs.map(({ facts, summary }) => ({
      ...facts,
      budget: this.budget(this.fairSteps(facts, all)),
      load: async () => (await this.rung(facts)).data,
      pack: summary && (() => this.pack(facts, summary)),
    }));
  }

  reference(): Promise<Program> {
    this.program ??= bundleReference(this.problem).then(({ code }) =>
      (this.problem.spec.kind === "stdio" ? compileProgramBundle : compileBundle)(code, "metered"),
    );
    return this.program;
  }

  /** Runs the reference under the meter, just as a submission is run. */
  async solve(input: string, seed: string, name: string): Promise<Execution> {
    const program = await this.reference();
    const { memoryMb } = this.problem.spec;
    const budget = REFERENCE_BUDGET;
    const execution = await execute(this.workshop.pool, {
      program,
      signature: this.outline.signature,
      input,
      seed,
      budget,
      cpuLimitMs: cpuLimitFor(budget, 1),
      memoryMb,
      maxAnswerChars: MAX_ANSWER_CHARS,
    });
    const ruling = rulingOn(execution, { program, source: "", memoryMb, budget, hidden: false });
    if (!ruling) return execution;
    const reason = ruling.message.replace("your solution", "it").replace(/ on line \d+/, "");
    throw new JudgeError(`The reference fails on ${name}: ${reason}.`);
  }

  /**
   * What the reference would take on this test if it were as hard for it as its hardest. A family that is easy for the
   * reference, such as sorted input, may be hard for another algorithm within the bound.
   */
  private fairSteps(test: TestFacts, all: readonly TestFacts[]): number {
    let steps = 0;
    for (const [part, formula] of Object.entries(this.formulas(test.family))) {
      const alike = all.filter(
        (other) => other.bounds[part].calls > 0 && this.formulas(other.family)[part] === formula,
      );
      const constants = alike.map((other) => other.reference.parts[part].steps / other.bounds[part].total);
      steps += Math.max(0, ...constants) * test.bounds[part].total;
    }
    return steps;
  }

  private async rung(recipe: Recipe): Promise<{ facts: TestFacts; data: TestData }> {
    return (await this.cached(recipe.name, () => this.prepare([recipe])))[0];
  }

  private async makeRung(recipe: Recipe): Promise<Rung> {
    const { facts, data } = await this.rung(recipe);
    if (this.outline.signature.kind === "stdio") return { facts };
    const tapes = { input: tapeOf(data, "input"), expected: tapeOf(data, "expected") };
    if (Math.max(tapes.input.length, tapes.expected.length) >= trayBytesFor(this.problem.spec.memoryMb))
      return { facts };
    const summary = { bytes: tapes.input.length, digest: digestOf(data.expected) };
    await this.pack(recipe, summary, async (part) => tapes[part]);
    return { facts, summary };
  }

  private async pack(
    recipe: Recipe,
    { bytes, digest }: Summary,
    make = async (part: keyof TestData): Promise<Uint8Array> => tapeOf((await this.rung(recipe)).data, part),
  ): Promise<Packed | undefined> {
    const { cache } = this.workshop;
    const keys = [hashOf(this.key, recipe.name, "input"), hashOf(this.key, recipe.name, "expected")];
    const input = await cache.file(keys[0], () => make("input"));
    const expected = input && (await cache.file(keys[1], () => make("expected")));
    if (!input || !expected) return undefined;
    return {
      input: { file: input, bytes },
      expected: { file: expected, digest },
      async vet() {
        for (const key of keys) await cache.vet(key);
      },
    };
  }

  private async prepare(recipes: Recipe[]): Promise<{ facts: TestFacts; data: TestData }[]> {
    const inputs = await this.code.call("generate", recipes);
    const runs: Execution[] = [];
    for (const [index, { name, seed }] of recipes.entries())
      runs.push(await this.solve(inputs[index], solverSeed(seed), name));
    const solved = recipes.map(({ name, stage, family }, index) => ({
      name,
      input: inputs[index],
      expected: runs[index].answer,
      formulas: this.formulas(stage === "ladder" ? family : undefined),
    }));
    const measures = await this.code.call("measure", solved);
    return recipes.map((recipe, index) => ({
      facts: { ...recipe, ...measures[index], reference: { steps: runs[index].steps, parts: runs[index].parts } },
      data: { input: inputs[index], expected: runs[index].answer },
    }));
  }
}

/** A solution's `Math.random` tells it nothing of the draws that made its input. */
export const solverSeed = (testSeed: string): string => hashOf("solver", testSeed);
