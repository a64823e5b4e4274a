import { isMethod } from "../../model/bounds.ts";
import { parseFormula, showFormula } from "../../model/formula.ts";
import type { Curve } from "../../model/report.ts";
import type { Ladder, MeasuredTest, PartSteps } from "../../model/tests.ts";
import { nameGrowth } from "./classes.ts";
import { type Excess, findExcess, type Reading } from "./rule.ts";

type Parts = Readonly<Record<string, PartSteps>>;

/** A rung, and the steps that a solution took on it. */
export interface RungResult {
  test: MeasuredTest;
  parts: Parts;
}

export interface LadderRun {
  ladder: Ladder;
  formulas: Readonly<Record<string, string>>;
  /** From the bottom up. */
  results: readonly RungResult[];
  /** The rung on which the budget ran out, and the part that was running. */
  stopped?: RungResult & { part: string };
  /** Whether the solution reached the top. A curve cut short may be a small-size cut-off, so it isn't judged. */
  complete: boolean;
  /** What `solve` or `build` costs on the smallest input: tables and preallocation, which would mask growth. */
  overhead: number;
  /** Whether a rise in the reference's own curve excuses the same rise. Off when the reference is judged. */
  excuse: boolean;
}

export interface JudgedCurve {
  curve: Curve;
  excess?: Excess;
}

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

function judgePart(run: LadderRun, part: string, lazy: boolean): JudgedCurve {
  const { ladder, formulas, stopped } = run;
  const read = (result: RungResult): Reading => {
    const { steps, referenceSteps, bound, calls } = totals(result, part, lazy);
    const size = result.test.parameters[ladder.letter] ?? result.test.size;
    return { size, steps: steps / calls, referenceSteps: referenceSteps / calls, bound: bound / calls };
  };
  const rungs = run.results.filter(({ test }) => test.bounds[part].calls > 0).map(read);
  const overhead = !isMethod(part) && rungs.every(({ steps }) => steps > run.overhead) ? run.overhead : 0;
  const net = rungs.map((rung) => ({
    ...rung,
    steps: rung.steps - overhead,
    referenceSteps: run.excuse ? rung.referenceSteps : 0,
  }));
  const excess = run.complete ? findExcess(net, parseFormula(formulas[part]).logPower) : undefined;
  const growsLike = nameGrowth(net, ladder.letter);
  const curve: Curve = {
    ladder: ladder.name,
    description: ladder.description,
    part,
    letter: ladder.letter,
    bound: showFormula(formulas[part]),
    perCall: isMethod(part),
    rungs,
    ...(stopped?.part === part && { stoppedAt: read(stopped) }),
    withinBound: !excess && stopped?.part !== part,
    ...(growsLike && { growsLike }),
  };
  return { curve, excess };
}

/** One curve for each part that the ladder exercises. A solution passes if it does under either way of booking. */
export function judgeLadder(run: LadderRun): JudgedCurve[] {
  const judge = (lazy: boolean): JudgedCurve[] =>
    Object.keys(run.formulas)
      .map((part) => judgePart(run, part, lazy))
      .filter(({ curve }) => curve.rungs.length > 0 || curve.stoppedAt);
  const plain = judge(false);
  if (plain.every(({ excess }) => !excess)) return plain;
  const lazy = judge(true);
  // If the methods pass once their first calls are booked as building, then it is the building that is too slow.
  return lazy.every(({ curve, excess }) => !excess || !curve.perCall) ? lazy : plain;
}
