import type { Progress, Report, Ruling, TestResult } from "../model/report.ts";
import { showNumber } from "../model/text/count.ts";
import { sentence } from "../model/text/words.ts";
import { attempt } from "./attempt.ts";
import type { CompiledSubmission, TestRun, TestSource } from "./test-source.ts";

function resultOf({ test, verdict, execution, budget }: TestRun): TestResult {
  const { name, stage, referenceSteps } = test;
  return { name, stage, verdict, steps: execution.steps, referenceSteps, budget };
}

/** The verdict by the answers alone, before growth is looked at. */
function rulingOn(runs: readonly TestRun[]): Ruling & Pick<Report, "failedTest"> {
  const failed = runs.find(({ verdict }) => verdict !== "accepted");
  if (!failed) return { verdict: "accepted", message: `Right on all ${runs.length} tests.` };
  const { verdict, location, test } = failed;
  // A missing export is found on the first test, but has nothing to do with it.
  const clause = verdict === "compile-error" ? failed.message : `on ${test.description}, ${failed.message}`;
  return { verdict, message: sentence(clause), ...(location && { location }), failedTest: test.name };
}

/** The verdict for a solution that has spent more than all the tests together allow. */
async function checkTotal(
  { language }: CompiledSubmission,
  source: TestSource,
  spent: number,
  tests: number,
): Promise<Ruling | undefined> {
  // Working out the total means making the ladders, which most failing solutions needn't wait for.
  if (spent <= language.stepBudget(0)) return undefined;
  const total = await source.totalBudget(language);
  if (spent <= total) return undefined;
  const message = `After ${tests} tests your solution had used up the ${showNumber(total)} steps that all tests together allow. Look for work that doesn't shrink with the input, such as a walk over the whole range of coordinates.`;
  return { verdict: "too-slow", message };
}

/** Runs the tests in order until one fails, and reports. */
export async function runTests(
  submission: CompiledSubmission,
  source: TestSource,
  onProgress?: (progress: Progress) => void,
): Promise<Report> {
  const { testCount } = source;
  const runs: TestRun[] = [];
  let spent = 0;
  let overspent: Ruling | undefined;
  for await (const test of source.tests()) {
    const run = { test, ...(await attempt(submission, await test.load())) };
    // Answers can take megabytes each, and nothing reads them after the check.
    run.execution.answer = "";
    runs.push(run);
    onProgress?.({ test: resultOf(run), done: runs.length, total: testCount });
    if (run.verdict !== "accepted") break;
    spent += run.execution.steps;
    overspent = await checkTotal(submission, source, spent, runs.length);
    if (overspent) break;
  }
  const { verdict, message, curves, ...details } = await source.conclude(submission, overspent ?? rulingOn(runs), runs);
  const tests = runs.map(resultOf);
  const sum = (field: "steps" | "referenceSteps"): number => tests.reduce((total, test) => total + test[field], 0);
  const totals = { steps: sum("steps"), referenceSteps: sum("referenceSteps") };
  const versions = { meter: submission.language.meterVersion, problem: source.version };
  return { verdict, message, ...totals, ...details, tests, testCount, curves, versions };
}
