// Adds growth to the verdict that a solution's answers have earned.
import type { Curve, Report, Ruling } from "../../model/report.ts";
import type { Outline } from "../../model/tests.ts";
import { showNumber } from "../../model/text/count.ts";
import { type JudgedCurve, judgeLadder, type LadderRun, type RungResult } from "./curves.ts";
import { describeExcess, describeStop } from "./words.ts";

/** A problem's ladders, and the bound of each part on them. */
export interface Ladders {
  outline: Outline;
  formulas(ladder: string): Record<string, string>;
}

interface CurveOptions extends Partial<Pick<LadderRun, "stopped" | "excuse">> {
  /** Also judges ladders on which the solution didn't reach the top. */
  cutShort?: boolean;
}

type Conclusion = Ruling & Pick<Report, "failedTest" | "curves">;

/** The curves of every ladder, from all the tests that a solution passed. */
export function curvesOf(
  ladders: Ladders,
  passed: readonly RungResult[],
  { stopped, excuse = true, cutShort = false }: CurveOptions = {},
): JudgedCurve[] {
  const entry = ladders.outline.signature.kind === "online" ? "build" : "solve";
  const overhead = Math.min(...passed.map(({ parts }) => parts[entry].steps));
  return ladders.outline.ladders.flatMap((ladder) => {
    const isOwn = ({ test }: RungResult): boolean => test.stage === "ladder" && test.family === ladder.name;
    const results = passed.filter(isOwn);
    return judgeLadder({
      ladder,
      formulas: ladders.formulas(ladder.name),
      results,
      stopped: stopped && isOwn(stopped) ? stopped : undefined,
      complete: cutShort || results.length === ladder.sizes.length,
      overhead,
      excuse,
    });
  });
}

const plain = (judged: readonly JudgedCurve[]): Curve[] => judged.map(({ curve }) => curve);

/** The curve that is furthest over its bound, as a verdict. */
function concludeExcess(judged: readonly JudgedCurve[]): Conclusion | undefined {
  const [worst] = judged
    .flatMap(({ curve, excess }) => (excess ? [{ curve, excess }] : []))
    .sort((a, b) => b.excess.factor - a.excess.factor);
  return worst && { verdict: "too-slow", message: describeExcess(worst), curves: plain(judged) };
}

/** The part that is furthest over the reference, which need not be the one that spent the budget's last step. */
function overspender({ test, parts }: RungResult): string {
  const over = (part: string): number => parts[part].steps - test.reference.parts[part].steps;
  return Object.keys(parts).reduce((worst, part) => (over(part) > over(worst) ? part : worst));
}

/** `results` has every test that ran. Unless the ruling is "accepted", the last one failed. */
export function concludeWithGrowth(
  ladders: Ladders,
  ruling: Ruling,
  results: readonly (RungResult & { budget: number })[],
): Conclusion {
  if (ruling.verdict === "accepted") {
    const judged = curvesOf(ladders, results);
    const message = `Right on all ${results.length} tests, and within the bound.`;
    return concludeExcess(judged) ?? { ...ruling, message, curves: plain(judged) };
  }
  const [passed, failed] = [results.slice(0, -1), results[results.length - 1]];
  // Whether such a solution runs out of time or of steps first depends on the machine, and its verdict must not.
  const outgrown = ruling.verdict === "time-limit" && concludeExcess(curvesOf(ladders, passed, { cutShort: true }));
  if (outgrown) return outgrown;
  if (ruling.verdict !== "too-slow") return { ...ruling, curves: plain(curvesOf(ladders, passed)) };
  const curves = plain(curvesOf(ladders, passed, { stopped: { ...failed, part: overspender(failed) } }));
  const cut = curves.find((curve) => curve.stoppedAt);
  const referenceSteps = failed.test.reference.steps;
  const message = cut?.stoppedAt
    ? describeStop(cut, cut.stoppedAt.size, failed.budget, referenceSteps)
    : `${ruling.message} The reference takes ${showNumber(referenceSteps)}: look for a loop that never ends.`;
  return { ...ruling, message, curves };
}
