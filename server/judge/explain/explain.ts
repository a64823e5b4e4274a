import { compileFor } from "../../languages/javascript/compiler/submission.ts";
import { lineProfile } from "../../languages/javascript/profile.ts";
import type { Curve, Explanation, Profile, Report } from "../../model/report.ts";
import { attempt, type Contender, conditionsOf } from "../attempt.ts";
import type { Test } from "../suite.ts";
import { describeTest } from "../trial.ts";
import { findCounterexample } from "./counterexample.ts";

/** The test that shows the cost best: where the budget ran out, or the top of the steepest or dearest ladder. */
function tellingTest({ failedTest, curves, tests }: Report): string | undefined {
  if (failedTest) return failedTest;
  const rise = ({ rungs }: Curve): number => {
    const ratios = rungs.map(({ steps, bound }) => steps / bound);
    return ratios[ratios.length - 1] / Math.min(...ratios);
  };
  const [steepest] = curves.filter((curve) => !curve.withinBound).sort((a, b) => rise(b) - rise(a));
  const rungs = tests.filter(({ name }) => name.startsWith(steepest ? `ladder/${steepest.ladder}/` : "ladder/"));
  return rungs.sort((a, b) => b.steps - a.steps)[0]?.name;
}

async function profileOn(contender: Contender, test: Test): Promise<Profile | undefined> {
  const { suite, source } = contender;
  const program = await compileFor(suite.problem, source, "profiled");
  const conditions = conditionsOf(test, await test.load());
  const { execution } = await attempt({ ...contender, program }, { ...conditions, mode: "profiled" });
  if (execution.profile === "") return undefined;
  const lines = lineProfile(program, execution.profile);
  return { test: test.name, description: describeTest(suite, test), steps: execution.steps, lines };
}

/** Works out what helps most with this verdict: a small failing input, or where the steps went. */
export async function explain(contender: Contender, report: Report): Promise<Explanation> {
  const { suite } = contender;
  const { verdict } = report;
  const name = tellingTest(report);
  if (!name) return {};
  const tests = await (name.startsWith("ladder/") ? suite.ladderTests() : suite.quickTests());
  const test = tests.find((each) => each.name === name);
  if (!test) return {};
  if (verdict === "accepted" || verdict === "too-slow") {
    const profile = await profileOn(contender, test);
    return profile ? { profile } : {};
  }
  const counterexample = await findCounterexample(contender, test, verdict);
  return counterexample ? { counterexample } : {};
}

export const canExplain = ({ verdict }: Report): boolean =>
  ["accepted", "too-slow", "wrong-answer", "runtime-error"].includes(verdict);
