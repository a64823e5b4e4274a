// Turns a solution's steps on one ladder into a curve for each part, and has the rule assess each.
import { isMethod } from "../../model/bounds.ts";
import { showFormula } from "../../model/formula.ts";
import type { Curve, Standing } from "../../model/report.ts";
import type { Ladder, MeasuredTest, PartSteps } from "../../model/tests.ts";
import { nameGrowth } from "./classes.ts";
import { type Assessment, assess, type Reading } from "./rule.ts";

/** A test, and the steps that a solution took on it. */
export interface RungResult {
  test: MeasuredTest;
  parts: Readonly<Record<string, PartSteps>>;
}

export interface LadderRun {
  ladder: Ladder;
  formulas: Readonly<Record<string, string>>;
  /** Results of one size are averaged. */
  results: RungResult[];
  /** The rung on which the budget ran out, and the part that overspent. */
  stopped?: RungResult & { part: string };
  /** What `solve` or `build` costs on the smallest input: tables and preallocation, which would mask growth. */
  overhead: number;
  /** Whether the solution's ratio may rise as far as the reference's does. It is off when the reference is judged. */
  allowsReferenceRise: boolean;
}

export interface JudgedCurve extends Assessment {
  curve: Omit<Curve, "standing" | "withinBound" | "growsLike">;
  /** The bound's formula, and the rungs less the overhead. */
  formula: string;
  readings: Reading[];
  /** Whether each method's first call was counted as part of `build`. */
  lazy: boolean;
  /** The line of the source whose own steps showed the excess, if the total didn't. */
  line?: number;
}

const SEVERITY: Readonly<Record<Standing, number>> = { within: 0, undecided: 1, over: 2 };

/**
 * The steps and the bound of one part on one rung. With `lazy`, the first call of each method counts as building,
 * so that work put off until it is needed is neither hidden nor held against the method.
 */
function totals({ test, parts }: RungResult, part: string, lazy: boolean): Omit<Reading, "size"> & { calls: number } {
  const { total, calls } = test.bounds[part];
  const sum = { steps: parts[part].steps, referenceSteps: test.reference.parts[part].steps, bound: total, calls };
  if (!lazy) return sum;
  for (const method of isMethod(part) ? [part] : Object.keys(parts).filter(isMethod)) {
    const bound = test.bounds[method];
    if (bound.calls < 2) continue;
    const sign = method === part ? -1 : 1;
    sum.steps += sign * parts[method].first;
    sum.referenceSteps += sign * test.reference.parts[method].first;
    sum.bound += (sign * bound.total) / bound.calls;
    if (method === part) sum.calls--;
  }
  return sum;
}

/** The mean over some results of one size. For a method it is per call. */
export function readingOf(ladder: Ladder, results: readonly RungResult[], part: string, lazy = false): Reading {
  const all = results.map((result) => totals(result, part, lazy));
  const sum = (field: "steps" | "referenceSteps" | "bound" | "calls"): number =>
    all.reduce((total, each) => total + each[field], 0);
  const sizes = results.map(({ test }) => test.parameters[ladder.letter] ?? test.size);
  const calls = sum("calls");
  return {
    size: Math.round(sizes.reduce((total, size) => total + size) / sizes.length),
    steps: sum("steps") / calls,
    referenceSteps: sum("referenceSteps") / calls,
    bound: sum("bound") / calls,
  };
}

function judgePart(run: LadderRun, part: string, lazy: boolean): JudgedCurve {
  const { ladder, formulas, stopped } = run;
  const called = run.results.filter(({ test }) => test.bounds[part].calls > 0);
  const bySize = [...Map.groupBy(called, ({ test }) => test.size).values()];
  const rungs = bySize.map((results): Curve["rungs"][number] => ({
    ...readingOf(ladder, results, part, lazy),
    ...(results[0].test.oversized && { extra: true }),
  }));
  const overhead = !isMethod(part) && rungs.every(({ steps }) => steps > run.overhead) ? run.overhead : 0;
  const net = rungs.map((rung, index) => ({
    ...rung,
    runs: bySize[index].length,
    steps: rung.steps - overhead,
    referenceSteps: run.allowsReferenceRise ? rung.referenceSteps : 0,
  }));
  const assessment = assess(net, formulas[part]);
  const standing = stopped?.part === part ? "over" : assessment.standing;
  const curve = {
    ladder: ladder.name,
    description: ladder.description,
    part,
    letter: ladder.letter,
    bound: showFormula(formulas[part]),
    perCall: isMethod(part),
    rungs,
    ...(stopped?.part === part && { stoppedAt: readingOf(ladder, [stopped], part, lazy) }),
  };
  return { ...assessment, standing, curve, lazy, formula: formulas[part], readings: net };
}

/** The curve as a report has it. */
export function reportedCurve({ curve, standing, formula, readings }: JudgedCurve): Curve {
  const growsLike = nameGrowth(readings, curve.letter, formula, standing);
  return { ...curve, withinBound: standing !== "over", standing, ...(growsLike && { growsLike }) };
}

const severityOf = (curves: readonly JudgedCurve[]): number =>
  Math.max(0, ...curves.map(({ standing }) => SEVERITY[standing]));

/** One curve for each part that the ladder exercises. A solution passes if it does under either way of counting first calls. */
export function judgeLadder(run: LadderRun): JudgedCurve[] {
  const judge = (lazy: boolean): JudgedCurve[] =>
    Object.keys(run.formulas)
      .map((part) => judgePart(run, part, lazy))
      .filter(({ curve }) => curve.rungs.length > 0 || curve.stoppedAt);
  const plain = judge(false);
  const methodsOf = (curves: readonly JudgedCurve[]): JudgedCurve[] => curves.filter(({ curve }) => curve.perCall);
  if (severityOf(plain) === 0 || methodsOf(plain).length === 0) return plain;
  const lazy = judge(true);
  // If the methods pass once their first calls count as building, then it is the building that is slow.
  const blamesBuild = severityOf(methodsOf(plain)) === SEVERITY.over && severityOf(methodsOf(lazy)) < SEVERITY.over;
  return blamesBuild || severityOf(lazy) < severityOf(plain) ? lazy : plain;
}
