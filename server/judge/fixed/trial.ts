import { type Execution, executeProgram, type Task } from "../../languages/javascript/execute.ts";
import { type Ruling, rulingOn, sentence } from "../../languages/javascript/failure.ts";
import type { Progress, Report, TestResult } from "../../model/report.ts";
import type { Contender } from "../attempt.ts";
import { DEFAULT_OUTPUT_MB, type FixedSuite, type Standard } from "./suite.ts";
import { type FixedTest, textOf } from "./tests.ts";

/** Steps are counted, for the leaderboard and the profile, but only the CPU limit stops a solution. */
const NO_BUDGET = 2 ** 50;

export type FixedContender = Contender<FixedSuite>;

export type Setting = Pick<Standard, "input" | "hidden"> & Partial<Pick<Task, "budget" | "mode" | "keepLogChars">>;

/** Runs the solution on one text. There is a ruling only if it didn't come to a proper end. */
export async function runOn(
  contender: FixedContender,
  setting: Setting,
): Promise<{ execution: Execution; ruling?: Ruling }> {
  const { suite, program, source, pool, slowness, signal } = contender;
  const { cpuSeconds = 0, memoryMb, outputMb = DEFAULT_OUTPUT_MB } = suite.problem.spec;
  const { budget = NO_BUDGET, hidden } = setting;
  const limits = { budget, memoryMb, cpuLimitMs: 1000 * cpuSeconds * slowness, maxAnswerChars: outputMb * 1024 * 1024 };
  // One seed for all, so that `Math.random` can't tell a solution which test it is on.
  const execution = await executeProgram(pool, { ...setting, ...limits, program, seed: "fixed", signal });
  if (execution.failure?.kind !== "cpu") {
    return { execution, ruling: rulingOn(execution, { program, source, memoryMb, budget, hidden }) };
  }
  return {
    execution,
    ruling: { verdict: "time-limit", message: `your solution used up its ${cpuSeconds} s of CPU time` },
  };
}

export async function attemptOn(
  contender: FixedContender,
  standard: Standard & Setting,
): Promise<Ruling & { execution: Execution }> {
  const { input, hidden, keepLogChars } = standard;
  const { execution, ruling } = await runOn(contender, { input, hidden, keepLogChars });
  if (ruling) return { ...ruling, execution };
  const objection = await contender.suite.objection(execution.answer, standard);
  if (objection === undefined) return { verdict: "accepted", message: "the output is right", execution };
  return { verdict: "wrong-answer", message: objection, execution };
}

export const standardOf = (test: FixedTest): Standard => ({
  input: textOf(test.input),
  answer: textOf(test.answer),
  compare: test.compare,
  args: test.args,
  hidden: test.stage === "secret",
});

/** Numbers stand in for the files' names, which often tell what a test catches: "secret/large/3" for the third test. */
export function publicNamesOf(tests: readonly FixedTest[]): string[] {
  const samples = tests.filter(({ stage }) => stage === "sample").length;
  return tests.map(({ name }, index) => name.replace(/[^/]+$/, `${index < samples ? index + 1 : index - samples + 1}`));
}

/** "sample 2", or "secret test 3, in the group large". */
export function describeFixed(publicName: string): string {
  const [stage, ...groups] = publicName.split("/");
  const number = groups.pop();
  if (stage === "sample") return `sample ${number}`;
  return `secret test ${number}${groups.length > 0 ? `, in the group ${groups.join("/")}` : ""}`;
}

/** Runs the tests in order until one fails. */
export async function tryFixedTests(
  contender: FixedContender,
  onProgress?: (progress: Progress) => void,
): Promise<Report> {
  const { tests: all, versions } = contender.suite;
  const names = publicNamesOf(all);
  const tests: TestResult[] = [];
  let conclusion: Ruling & Pick<Report, "failedTest"> = {
    verdict: "accepted",
    message: `Right on all ${all.length} tests.`,
  };
  for (const [index, test] of all.entries()) {
    const name = names[index];
    const { execution, ...ruling } = await attemptOn(contender, standardOf(test));
    tests.push({
      name,
      stage: test.stage,
      verdict: ruling.verdict,
      steps: execution.steps,
      referenceSteps: 0,
      budget: 0,
    });
    onProgress?.({ test: tests[index], done: index + 1, total: all.length });
    if (ruling.verdict === "accepted") continue;
    conclusion = { ...ruling, message: sentence(`on ${describeFixed(name)}, ${ruling.message}`), failedTest: name };
    break;
  }
  const steps = tests.reduce((total, test) => total + test.steps, 0);
  return { ...conclusion, steps, referenceSteps: 0, tests, testCount: all.length, curves: [], versions };
}

/** The most CPU time that a solution takes on one test, in seconds of the machine that limits are meant for. */
export async function slowestSeconds(contender: FixedContender): Promise<number | undefined> {
  let slowest = 0;
  for (const test of contender.suite.tests) {
    const { verdict, execution } = await attemptOn(contender, standardOf(test));
    if (verdict !== "accepted") return undefined;
    slowest = Math.max(slowest, execution.cpuMs / 1000 / contender.slowness);
  }
  return slowest;
}
