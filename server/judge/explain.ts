// Works out what helps most with a verdict: a small failing input, or the lines that spent the steps.
import type { Curve, Explanation, Report } from "../model/report.ts";
import { taskFor } from "./attempt.ts";
import type { CompiledSubmission, TestSource } from "./test-source.ts";

function riseOf({ rungs }: Curve): number {
  const ratios = rungs.map(({ steps, bound }) => steps / bound);
  return ratios[ratios.length - 1] / Math.min(...ratios);
}

/** The test that failed. If none did, the costliest one: of the steepest ladder over its bound, or else of any ladder. */
function testToExplain({ failedTest, curves, tests }: Report): string | undefined {
  if (failedTest) return failedTest;
  const [steepest] = curves.filter((curve) => !curve.withinBound).sort((a, b) => riseOf(b) - riseOf(a));
  const rungs = tests.filter(({ name }) => name.startsWith(steepest ? `ladder/${steepest.ladder}/` : "ladder/"));
  return (rungs.length > 0 ? rungs : tests).toSorted((a, b) => b.steps - a.steps)[0]?.name;
}

export async function explain(
  submission: CompiledSubmission,
  source: TestSource,
  report: Report,
): Promise<Explanation> {
  const { verdict } = report;
  const name = testToExplain(report);
  for await (const test of source.tests()) {
    if (test.name !== name) continue;
    if (verdict === "accepted" || verdict === "too-slow") {
      const profile = await submission.program.profile(taskFor(submission, await test.load()));
      if (!profile) return {};
      const { advice, ...shown } = profile.shown;
      // A solution that is fast enough has nothing to mend.
      return {
        profile: {
          test: name,
          description: test.description,
          ...shown,
          ...(verdict === "too-slow" && advice && { advice }),
        },
      };
    }
    const counterexample = await source.counterexample(submission, test, verdict);
    return counterexample ? { counterexample } : {};
  }
  return {};
}
