import { compileFor } from "../../languages/javascript/compiler/submission.ts";
import { lineProfile } from "../../languages/javascript/profile.ts";
import type { Explanation, Report } from "../../model/report.ts";
import { runFixed } from "../fixed/open-run.ts";
import { shownSamplesOf } from "../fixed/suite.ts";
import { textOf } from "../fixed/tests.ts";
import { describeFixed, type FixedContender, publicNamesOf, runOn } from "../fixed/trial.ts";

/** Booking steps to lines is several times slower than counting them. */
const PROFILING_SLOWDOWN = 10;

/** Fixed tests can't be shrunk, so only a sample is ever shown as a failing input. */
export async function explainFixed(contender: FixedContender, report: Report): Promise<Explanation> {
  const { suite, source, slowness } = contender;
  const name = report.failedTest ?? report.tests.toSorted((a, b) => b.steps - a.steps)[0]?.name;
  const test = suite.tests[publicNamesOf(suite.tests).indexOf(name)];
  if (!test) return {};
  if (report.verdict !== "accepted") {
    return shownSamplesOf([test]).length > 0 ? { counterexample: await runFixed(contender, textOf(test.input)) } : {};
  }
  const program = await compileFor(suite.problem, source, "profiled");
  const profiling = { ...contender, program, slowness: slowness * PROFILING_SLOWDOWN };
  const { execution } = await runOn(profiling, { input: textOf(test.input), hidden: true, mode: "profiled" });
  if (execution.profile === "") return {};
  const lines = lineProfile(program, execution.profile);
  return { profile: { test: name, description: describeFixed(name), steps: execution.steps, lines } };
}
