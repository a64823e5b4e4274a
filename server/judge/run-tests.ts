import type { Progress, Report, Ruling, TestResult } from "../model/report.ts";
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

/** Runs the tests in order until one fails, and reports. */
export async function runTests(
  submission: CompiledSubmission,
  source: TestSource,
  onProgress?: (progress: Progress) => void,
): Promise<Report> {
  const { testCount } = source;
  const runs: TestRun[] = [];
  for await (const test of source.tests()) {
    const run = { test, ...(await attempt(submission, await test.load())) };
    // Answers can take megabytes each, and nothing reads them after the check.
    run.execution.answer = "";
    runs.push(run);
    onProgress?.({ test: resultOf(run), done: runs.length, total: testCount });
    if (run.verdict !== "accepted") break;
  }
  const { verdict, message, curves, ...details } = source.conclude(rulingOn(runs), runs);
  const tests = runs.map(resultOf);
  const sum = (field: "steps" | "referenceSteps"): number => tests.reduce((total, test) => total + test[field], 0);
  const totals = { steps: sum("steps"), referenceSteps: sum("referenceSteps") };
  const versions = { meter: submission.language.meterVersion, problem: source.version };
  return { verdict, message, ...totals, ...details, tests, testCount, curves, versions };
}
