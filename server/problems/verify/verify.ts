import { examplesOf } from "../../judge/examples.ts";
import type { TestGenerator } from "../../judge/generated/generator.ts";
import { solverSeed } from "../../judge/generated/plan.ts";
import type { Judge } from "../../judge/judge.ts";
import type { AuthorSandbox } from "../../languages/author/sandbox.ts";
import { CHECKER_FILE, FILES, fileOf, hasFixedTests, type Problem } from "../../model/problem.ts";
import { renderFigure } from "../figures/render.ts";
import { renderMarkdown } from "../statement/markdown.ts";
import { withAdvice } from "./advice.ts";
import { checkExample, checkExampleFolders, checkStarter, hasLenientExamples } from "./examples.ts";
import { checkFixedChecker, checkFixedFiles, checkFixedTests } from "./fixed.ts";
import { checkOutline, checkReferenceGrowth } from "./ladders.ts";
import { checkLimits, withGuardedLimits } from "./limits.ts";

export interface Check {
  name: string;
  ok: boolean;
  /** It found a fault that is only reported, so it counts as passed. */
  warning?: true;
  /** What was measured, or what to change. */
  message: string;
}

export interface Verification {
  id: string;
  ok: boolean;
  checks: Check[];
}

export interface VerifyOptions {
  onStart?(name: string): void;
  onCheck?(check: Check): void;
  /** Leaves out the ladders and the example solutions, which take most of the time. */
  quick?: boolean;
}

const RANDOM_INPUTS = 360;
const PROBED_INPUTS = 96;
/** The brute force also runs on those samples and degenerate tests that are this short. */
const BRUTE_FORCE_CHARS = 600;
/** Rungs longer than this are not generated a second time. */
const REGENERATED_CHARS = 100_000;

function checkFiles(problem: Problem): string {
  const missing = Object.values(FILES).filter((path) => !problem.files.get(path)?.trim());
  if (missing.length > 0) throw new Error(`Add ${missing.join(", ")}.`);
  return checkExampleFolders(problem);
}

async function checkDeterminism(generator: TestGenerator, code: AuthorSandbox, quick: boolean): Promise<string> {
  const tests = [...(await generator.quickTests()), ...(quick ? [] : await generator.ladderTests())];
  const loaded = await Promise.all(tests.map(async (test) => ({ test, ...(await test.load()) })));
  // In reverse order, to catch a generator that depends on state left by an earlier one.
  const short = loaded.filter(({ input }) => input.length <= REGENERATED_CHARS).reverse();
  const again = await code.call(
    "generate",
    short.map(({ test }) => test),
  );
  const changed = short.find(({ input }, index) => input !== again[index]);
  if (changed) {
    throw new Error(
      `${changed.test.name} comes out differently each time. Draw only from \`random\`, never from Math.random, and keep no state between calls.`,
    );
  }
  const { test, input, expected } = short[0];
  const rerun = await generator.solve(input, solverSeed(test.seed), test.name);
  if (rerun.answer === expected && rerun.steps === test.reference.steps) return `${short.length} tests made twice`;
  throw new Error(`The reference's answer or steps on ${test.name} change from run to run.`);
}

async function checkBruteForce(generator: TestGenerator, code: AuthorSandbox): Promise<string> {
  const tests = (await generator.quickTests()).filter(({ stage }) => stage !== "small");
  const inputs = await Promise.all(tests.map(async (test) => (await test.load()).input));
  const short = inputs.filter((input) => input.length <= BRUTE_FORCE_CHARS);
  return `agrees with the reference on ${await code.call("crossCheck", generator.plan.seed, RANDOM_INPUTS, short)} inputs`;
}

async function checkPages(judge: Judge, problem: Problem): Promise<string> {
  const { samples, figures } = await judge.present(problem);
  for (const [index, { figure, note }] of samples.entries()) {
    if (typeof note !== "string") throw new Error(`Give sample ${index + 1} a \`note\` in problem.ts. It may be "".`);
    renderFigure(figure, { name: `Sample ${index + 1}` });
  }
  for (const page of ["statement", "editorial"] as const) {
    try {
      renderMarkdown(fileOf(problem, page), { ...problem, figures });
    } catch (error) {
      throw new Error(`${FILES[page]}: ${(error as Error).message}`);
    }
  }
  return "the statement, the editorial and the samples render";
}

/**
 * Checks a problem from its files to its example solutions. It stops early if a check that later ones depend on
 * fails.
 */
export async function verify(
  judge: Judge,
  problem: Problem,
  { onStart, onCheck, quick = false }: VerifyOptions = {},
): Promise<Verification> {
  const checks: Check[] = [];
  const guarded = withGuardedLimits(problem);
  const guardedCode = (): Promise<AuthorSandbox> => judge.codeUnderTest(guarded);

  async function passes(name: string, work: () => string | Promise<string>, onlyWarns = false): Promise<boolean> {
    onStart?.(name);
    const check: Check = await Promise.try(work).then(
      (message) => ({ name, ok: true, message }),
      (error: Error) => ({
        name,
        ok: onlyWarns,
        ...(onlyWarns && { warning: true as const }),
        message: withAdvice(error.message),
      }),
    );
    checks.push(check);
    onCheck?.(check);
    return check.ok;
  }

  async function run(): Promise<void> {
    await passes("files", () => checkFiles(problem));
    const isDefined = await passes("definition", async () => {
      await checkLimits(guardedCode());
      return checkOutline((await judge.suite(problem)).generator);
    });
    if (!isDefined) return;
    const { generator } = await judge.suite(problem);
    if (!(await passes("small tests", async () => `${(await generator.quickTests()).length} valid and solved`))) return;
    const agrees = await passes("brute force", async () => checkBruteForce(generator, await guardedCode()));
    await passes("checker", async () => {
      const refused = await generator.code.call("probeChecker", generator.plan.seed, PROBED_INPUTS);
      return `refuses junk and ${refused} well-formed wrong answers`;
    });
    await passes("pages", () => checkPages(judge, problem));
    if (!agrees || !(quick || (await passes("ladders", () => checkReferenceGrowth(generator))))) return;
    await passes("determinism", async () => checkDeterminism(generator, await guardedCode(), quick));
    await passes("starter", () => checkStarter(judge, problem));
    await runExamples();
  }

  async function runFixed(): Promise<void> {
    await passes("files", () => checkFixedFiles(problem));
    await passes("pages", () => checkPages(judge, problem));
    if (!(await passes("tests", async () => checkFixedTests(await judge.fixedSuite(problem))))) return;
    const checkChecker = async (): Promise<string> => checkFixedChecker(await judge.fixedSuite(guarded));
    if (problem.files.has(CHECKER_FILE) && !(await passes("checker", checkChecker))) return;
    if (problem.files.has(FILES.starter)) await passes("starter", () => checkStarter(judge, problem));
    await runExamples();
  }

  async function runExamples(): Promise<void> {
    if (quick) return;
    for (const example of examplesOf(problem)) {
      await passes(example.path, () => checkExample(judge, problem, example), hasLenientExamples(problem));
    }
  }

  await (hasFixedTests(problem) ? runFixed() : run());
  return { id: problem.id, ok: checks.every((check) => check.ok), checks };
}
