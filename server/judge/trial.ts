import { type Ruling, sentence, showCount } from "../languages/javascript/failure.ts";
import type { Progress, Report, TestResult } from "../model/report.ts";
import type { Attempt, Contender } from "./attempt.ts";
import { Cores } from "./cores.ts";
import { type Ascent, type Climb, type JudgedCurve, judgeAscent } from "./growth/curves.ts";
import { describeExcess, describeStop } from "./growth/words.ts";
import { Relay } from "./relay.ts";
import type { Suite, Test, TestFacts } from "./suite.ts";

/** "sample 2", or "4,096 points in convex position". */
export function describeTest(suite: Suite, { stage, family, size, parameters }: TestFacts): string {
  if (stage === "sample") return `sample ${size + 1}`;
  const ladder = suite.outline.ladders.find(({ name }) => stage === "ladder" && name === family);
  if (!ladder) return `a ${stage} test of the kind "${family}"`;
  return `${ladder.description} with ${ladder.letter} = ${showCount(parameters[ladder.letter] ?? size)}`;
}

interface CurveOptions extends Partial<Pick<Ascent, "stopped" | "excuse">> {
  /** Judges ladders that the solution didn't climb to the top, too. */
  cutShort?: boolean;
}

/** The curves of every ladder, from the tests that a solution passed. */
export function curvesOf(
  suite: Suite,
  passed: readonly Climb[],
  { stopped, excuse = true, cutShort = false }: CurveOptions = {},
): JudgedCurve[] {
  const entry = suite.outline.signature.kind === "online" ? "build" : "solve";
  const overhead = Math.min(...passed.map(({ parts }) => parts[entry].steps));
  return suite.outline.ladders.flatMap((ladder) => {
    const isOwn = ({ test }: Climb): boolean => test.stage === "ladder" && test.family === ladder.name;
    const climbs = passed.filter(isOwn);
    return judgeAscent({
      ladder,
      formulas: suite.formulas(ladder.name),
      climbs,
      stopped: stopped && isOwn(stopped) ? stopped : undefined,
      complete: cutShort || climbs.length === ladder.sizes.length,
      overhead,
      excuse,
    });
  });
}

/** The part that is furthest over the reference, which need not be the one that spent the budget's last step. */
function overspender(test: Test, { parts }: Attempt["execution"]): string {
  const over = (part: string): number => parts[part].steps - test.reference.parts[part].steps;
  return Object.keys(parts).reduce((worst, part) => (over(part) > over(worst) ? part : worst));
}

type Conclusion = Ruling & Pick<Report, "failedTest" | "curves">;

/** The curve that is furthest over its bound, as a verdict. */
function ruleOnExcess(judged: readonly JudgedCurve[]): Conclusion | undefined {
  const [worst] = judged
    .flatMap(({ curve, excess }) => (excess ? [{ curve, excess }] : []))
    .sort((a, b) => b.excess.factor - a.excess.factor);
  return worst && { verdict: "too-slow", message: describeExcess(worst), curves: judged.map(({ curve }) => curve) };
}

function concludeFailure(suite: Suite, passed: readonly Climb[], test: Test, result: Attempt): Conclusion {
  const { verdict, location, execution } = result;
  // Whether such a solution runs out of time or of steps first depends on the machine, and its verdict must not.
  const outgrown = verdict === "time-limit" && ruleOnExcess(curvesOf(suite, passed, { cutShort: true }));
  if (outgrown) return outgrown;
  const outOfSteps = verdict === "too-slow" && test.stage === "ladder";
  const stopped = outOfSteps ? { test, parts: execution.parts, part: overspender(test, execution) } : undefined;
  const curves = curvesOf(suite, passed, { stopped }).map(({ curve }) => curve);
  const cut = curves.find((curve) => curve.stoppedAt);
  let message = sentence(`on ${describeTest(suite, test)}, ${result.message}`);
  if (verdict === "compile-error") message = sentence(result.message);
  if (cut?.stoppedAt) message = describeStop(cut, cut.stoppedAt.size, test.budget, test.reference.steps);
  else if (verdict === "too-slow")
    message += ` The reference takes ${showCount(test.reference.steps)}: look for a loop that never ends.`;
  return { verdict, message, ...(location && { location }), failedTest: test.name, curves };
}

function concludeGrowth(suite: Suite, passed: readonly Climb[]): Conclusion {
  const judged = curvesOf(suite, passed);
  const message = `Right on all ${passed.length} tests, and within the bound.`;
  return ruleOnExcess(judged) ?? { verdict: "accepted", message, curves: judged.map(({ curve }) => curve) };
}

/** Runs the tests in order until one fails, then judges growth. */
export async function tryAllTests(
  contender: Contender,
  cores = new Cores(0),
  onProgress?: (progress: Progress) => void,
): Promise<Report> {
  const { suite } = contender;
  const testCount = suite.plan.quick.length + suite.plan.ladders.length;
  const tests: TestResult[] = [];
  const passed: Climb[] = [];
  using relay = new Relay(contender, cores);

  async function climb(stage: readonly Test[]): Promise<Conclusion | undefined> {
    for await (const [test, result] of relay.attempts(stage)) {
      const { name, budget } = test;
      const { verdict, execution } = result;
      const steps = Math.min(execution.steps, budget);
      tests.push({ name, stage: test.stage, verdict, steps, referenceSteps: test.reference.steps, budget });
      onProgress?.({ test: tests[tests.length - 1], done: tests.length, total: testCount });
      if (verdict !== "accepted") return concludeFailure(suite, passed, test, result);
      passed.push({ test, parts: execution.parts });
    }
  }

  // Making ladders takes seconds, which a solution that fails on a small test shouldn't wait for.
  const [quick, made] = await Promise.all([suite.quickTests(), suite.laddersAreMade()]);
  const failure = made
    ? await climb([...quick, ...(await suite.ladderTests())])
    : ((await climb(quick)) ?? (await climb(await suite.ladderTests())));
  const conclusion = failure ?? concludeGrowth(suite, passed);
  const { verdict, message, curves, ...details } = conclusion;
  const sum = (field: "steps" | "referenceSteps"): number => tests.reduce((total, test) => total + test[field], 0);
  const totals = { steps: sum("steps"), referenceSteps: sum("referenceSteps") };
  return { verdict, message, ...totals, ...details, tests, testCount, curves, versions: suite.versions };
}
