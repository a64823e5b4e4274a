// Adds growth to the verdict that a solution's answers have earned.

import type { Curve, Ruling } from "../../model/report.ts";
import type { Outline } from "../../model/tests.ts";
import { showNumber } from "../../model/text/count.ts";
import type { Conclusion } from "../test-source.ts";
import { type JudgedCurve, judgeLadder, type LadderRun, type RungResult, reportedCurve } from "./curves.ts";
import { type ExtraRuns, judgeWithEvidence, unconfirmed } from "./evidence.ts";
import { describeAcceptance, describeExcess, describeStop, hintFor } from "./words.ts";

/** A problem's ladders, and the bound of each part on them. */
export interface Ladders {
  outline: Outline;
  formulas(ladder: string): Record<string, string>;
}

/** Sorts all the tests that a solution passed into its ladders. */
export function ladderRunsOf(
  ladders: Ladders,
  passed: readonly RungResult[],
  { stopped, allowsReferenceRise = true }: Partial<Pick<LadderRun, "stopped" | "allowsReferenceRise">> = {},
): LadderRun[] {
  const entry = ladders.outline.signature.kind === "online" ? "build" : "solve";
  const overhead = Math.min(
    ...passed.filter(({ test }) => test.stage !== "ladder").map(({ parts }) => parts[entry].steps),
  );
  return ladders.outline.ladders.map((ladder) => {
    const isOwn = ({ test }: RungResult): boolean => test.stage === "ladder" && test.family === ladder.name;
    const results = passed.filter(isOwn);
    const formulas = ladders.formulas(ladder.name);
    return {
      ladder,
      formulas,
      results,
      stopped: stopped && isOwn(stopped) ? stopped : undefined,
      overhead,
      allowsReferenceRise,
    };
  });
}

const plain = (judged: readonly JudgedCurve[]): Curve[] => judged.map(reportedCurve);

/** The curve that is furthest over its bound, as a verdict. */
function concludeExcess({ outline }: Ladders, judged: readonly JudgedCurve[]): Conclusion | undefined {
  const [worst] = judged
    .filter(({ excess }) => excess)
    .sort((a, b) => (b.excess?.factor ?? 0) - (a.excess?.factor ?? 0));
  if (!worst?.excess) return undefined;
  const curves = plain(judged);
  const curve = reportedCurve(worst);
  const message = describeExcess(curve, worst.excess, worst.line) + hintFor(curve, curves, outline.ladders);
  return { verdict: "too-slow", message, curves };
}

/** The part that is furthest over the reference, which need not be the one that spent the budget's last step. */
function overspender({ test, parts }: RungResult): string {
  const over = (part: string): number => parts[part].steps - test.reference.parts[part].steps;
  return Object.keys(parts).reduce((worst, part) => (over(part) > over(worst) ? part : worst));
}

/** For a solution that was right on every test. */
export async function concludePassed(
  ladders: Ladders,
  results: readonly RungResult[],
  extra: ExtraRuns,
): Promise<Conclusion> {
  const judged = await judgeWithEvidence(ladderRunsOf(ladders, results), extra);
  const curves = plain(judged);
  return (
    concludeExcess(ladders, judged) ?? {
      verdict: "accepted",
      message: describeAcceptance(results.length, curves),
      curves,
    }
  );
}

/** For a solution that was stopped. `failed` is the test that it failed, if one test is to blame. */
export function concludeFailed(
  ladders: Ladders,
  ruling: Ruling,
  passed: readonly RungResult[],
  failed?: RungResult & { budget: number },
): Conclusion {
  const wasCounted = ruling.verdict === "too-slow" && failed && Object.keys(failed.parts).length > 0;
  const stopped = wasCounted ? { ...failed, part: overspender(failed) } : undefined;
  const judged = ladderRunsOf(ladders, passed, { stopped }).flatMap(judgeLadder);
  // Whether such a solution runs out of time or of steps first depends on the machine, and its verdict must not.
  const outgrown = ruling.verdict === "time-limit" && concludeExcess(ladders, judged);
  if (outgrown) return outgrown;
  const curves = plain(judged.map(unconfirmed));
  if (ruling.verdict !== "too-slow" || !failed) return { ...ruling, curves };
  const cut = curves.find((curve) => curve.stoppedAt);
  const referenceSteps = failed.test.reference.steps;
  const message = cut?.stoppedAt
    ? describeStop(cut, cut.stoppedAt.size, failed.budget, referenceSteps) +
      hintFor(cut, curves, ladders.outline.ladders)
    : `${ruling.message} The reference takes ${showNumber(referenceSteps)}: look for a loop that never ends, or for long strings or keys that are built in one.`;
  return { ...ruling, message, curves };
}
