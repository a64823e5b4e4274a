// Settles curves that are in doubt by running the solution on more inputs. Every choice here follows from counts of steps,
// so the same solution always gets the same extra rungs.
import type { LineSteps } from "../../languages/language.ts";
import type { Ladder, MeasuredTest } from "../../model/tests.ts";
import { type JudgedCurve, judgeLadder, type LadderRun, type RungResult, readingOf } from "./curves.ts";
import { assess } from "./rule.ts";

/** Runs one solution on inputs that are none of the problem's tests. */
export interface ExtraRuns {
  /** The steps that all extra runs together may take, the reference's included. */
  allowance: number;
  /**
   * Runs it on the ladder's family at this size. `repeat` picks the seed. If there is no such input, or the solution fails on
   * it in any way, there is no result, and nothing counts against it.
   */
  measure(ladder: Ladder, size: number, repeat: number, budget: number): Promise<RungResult | undefined>;
  /** The steps of each line of the source on a test that the solution has passed. */
  profile(test: MeasuredTest): Promise<LineSteps[] | undefined>;
}

/** At most this many ladders get extra rungs, the most doubtful first. */
const MOST_LADDERS = 3;
/** A curve has its rungs repeated with other seeds while it scatters by this much, and rises by this share of a log factor. */
const NOISY = { scatter: 0.008, logShare: 0.35 };
const MOST_REPEATS = 8;
/** Higher rungs grow as the ladder's own do, but at least by this factor. */
const LEAST_STEP = Math.SQRT2;
/** A run may take this many times the steps that are expected of it. */
const OVERRUN = 8;
/** No rung is made above one on which the reference takes this many steps. */
const MOST_REFERENCE_STEPS = 20_000_000;
/** An excess counts only on a curve that ends this far above all those of the solution that are within the bound. */
const LEAST_FACTOR_ABOVE_OTHERS = 1.5;
/** A curve that still rises by this factor a doubling is no measure for the others. */
const MOST_CEILING_RATE = 1.05;
/** A line's own curve is drawn from this many rungs at the top, and only if it has this share of the steps there. */
const LINE_RUNGS = 8;
const LEAST_LINE_SHARE = 0.08;

const stepsOf = ({ parts }: RungResult): number => Object.values(parts).reduce((sum, { steps }) => sum + steps, 0);
const costOf = (result: RungResult): number => stepsOf(result) + result.test.reference.steps;

function topRatio({ curve }: JudgedCurve): number {
  const { steps, bound } = curve.rungs[curve.rungs.length - 1];
  return steps / bound;
}

/** Such a curve needs no higher rungs. */
const isPlainLog = ({ excess }: JudgedCurve): boolean => excess?.kind === "plain log";

class EvidenceCollector {
  readonly #extra: ExtraRuns;
  #left: number;

  constructor(extra: ExtraRuns) {
    this.#extra = extra;
    this.#left = extra.allowance;
  }

  /** Adds results to the run until its curves are within the bound or plainly over it, or no more can be had. */
  async settle(run: LadderRun, counts: (judged: JudgedCurve) => boolean): Promise<JudgedCurve[]> {
    await this.#repeatWhileNoisy(run);
    await this.#climbUntilPlain(run, counts);
    const curves = judgeLadder(run);
    return curves.some(({ excess }) => excess) ? curves : this.#judgeLines(run, curves);
  }

  /**
   * A fading rise is plain once the next rung confirms it, and a power of the size once two do: a method may give way to
   * another just above the top. A log factor needs the whole climb.
   */
  async #climbUntilPlain(run: LadderRun, counts: (judged: JudgedCurve) => boolean): Promise<void> {
    const looks = { power: 0, fading: 0 };
    for (;;) {
      const open = judgeLadder(run).filter(({ standing }) => standing !== "within");
      if (open.length === 0 || open.some(isPlainLog)) return;
      looks.power = open.some((each) => each.excess?.kind === "power" && counts(each)) ? looks.power + 1 : 0;
      looks.fading = open.every(({ fading }) => fading) ? looks.fading + 1 : 0;
      if (looks.power > 2 || looks.fading > 1 || !(await this.#climb(run))) return;
    }
  }

  /** `expected` is about what the run should cost. One that takes far more is dropped, so failures can't be costly. */
  async #measure(run: LadderRun, size: number, repeat: number, expected: number): Promise<RungResult | undefined> {
    const result = await this.#extra.measure(run.ladder, size, repeat, Math.min(this.#left, OVERRUN * expected));
    if (result) this.#left -= costOf(result);
    return result;
  }

  async #repeatWhileNoisy(run: LadderRun): Promise<void> {
    const rungs = firstOfEachSize(run).filter(({ test }) => !test.oversized);
    const cost = rungs.reduce((sum, result) => sum + costOf(result), 0);
    const isNoisy = ({ standing, scatter, logShare }: JudgedCurve): boolean =>
      standing === "undecided" && scatter > NOISY.scatter && logShare > NOISY.logShare;
    // Some of the allowance is kept for higher rungs.
    for (let repeat = 1; repeat <= MOST_REPEATS && 6 * cost < this.#left && judgeLadder(run).some(isNoisy); repeat++) {
      for (const { test } of rungs) {
        const result = await this.#measure(run, test.size, repeat, cost);
        if (!result) return;
        run.results.push(result);
      }
    }
  }

  /** Adds the next rung above the highest. Resolves to whether it could. */
  async #climb(run: LadderRun): Promise<boolean> {
    const { sizes, largest, letter } = run.ladder;
    const rungs = firstOfEachSize(run);
    const [below, top] = rungs.slice(-2);
    if (!top) return false;
    const step = Math.max(LEAST_STEP, (sizes[sizes.length - 1] / sizes[0]) ** (1 / (sizes.length - 1)));
    const size = Math.round(top.test.size * step);
    const expected = costOf(top) * Math.max(step, costOf(top) / costOf(below));
    if (size > largest || expected > this.#left || top.test.reference.steps > MOST_REFERENCE_STEPS) return false;
    const result = await this.#measure(run, size, 0, expected);
    // A family that no longer grows with the size asked of it is not the same family.
    const fillOf = ({ test }: RungResult): number => (test.parameters[letter] ?? test.size) / test.size;
    if (!result || fillOf(result) < 0.8 * fillOf(rungs[sizes.length - 1])) return false;
    run.results.push(result);
    return true;
  }

  /**
   * A sum keeps a bound only if each term does, so a line whose own steps are over the bound settles a total that is in doubt.
   * Under a bound that is itself a sum, one line may follow its smaller term, and proves nothing.
   */
  async #judgeLines(run: LadderRun, curves: JudgedCurve[]): Promise<JudgedCurve[]> {
    const isOpen = ({ standing, lazy, curve }: JudgedCurve): boolean =>
      standing === "undecided" && !lazy && !run.formulas[curve.part].includes("+");
    if (!curves.some(isOpen)) return curves;
    const profiled: [RungResult, LineSteps[]][] = [];
    for (const result of firstOfEachSize(run).slice(-LINE_RUNGS)) {
      const lines = stepsOf(result) <= this.#left && (await this.#extra.profile(result.test));
      if (!lines) break;
      this.#left -= stepsOf(result);
      profiled.push([result, lines]);
    }
    return curves.map((judged) => (isOpen(judged) && judgeByLine(run, judged, profiled)) || judged);
  }
}

const firstOfEachSize = ({ results }: LadderRun): RungResult[] =>
  Array.from(Map.groupBy(results, ({ test }) => test.size).values(), ([first]) => first);

function judgeByLine(
  run: LadderRun,
  judged: JudgedCurve,
  profiled: [RungResult, LineSteps[]][],
): JudgedCurve | undefined {
  const { part } = judged.curve;
  const [top, topLines] = profiled.at(-1) ?? [];
  if (!top || !topLines) return undefined;
  const costly = topLines.filter(
    (each) => each.part === part && each.steps >= LEAST_LINE_SHARE * top.parts[part].steps,
  );
  for (const { line } of costly) {
    const readings = profiled.flatMap(([{ test }, lines]) => {
      const steps = lines.find((each) => each.part === part && each.line === line)?.steps;
      return steps ? [readingOf(run.ladder, [{ test, parts: { [part]: { steps, first: 0 } } }], part)] : [];
    });
    // A line that only begins to run on the way up is a late phase, which climbs from zero.
    if (readings.length < LINE_RUNGS) continue;
    const { excess } = assess(readings, run.formulas[part]);
    if (excess) return { ...judged, standing: "over", excess, line };
  }
}

/**
 * The greatest steps ÷ bound that the solution has on any ladder where that part keeps the same bound. The bound is on the
 * worst case, so an easier family may rise up to there.
 */
function ceilingFor({ curve }: JudgedCurve, all: readonly JudgedCurve[]): number {
  const isAlike = ({ standing, rate, curve: other }: JudgedCurve): boolean =>
    standing === "within" && rate < MOST_CEILING_RATE && other.part === curve.part && other.bound === curve.bound;
  return Math.max(0, ...all.filter(isAlike).map(topRatio));
}

/** The curves of all ladders, once the doubtful ones have had their extra runs. It stops at the first that is over. */
export async function judgeWithEvidence(runs: readonly LadderRun[], extra: ExtraRuns): Promise<JudgedCurve[]> {
  const collector = new EvidenceCollector(extra);
  const judged = new Map(runs.map((run) => [run, judgeLadder(run)]));
  const all = (): JudgedCurve[] => [...judged.values()].flat();
  const projected = (each: JudgedCurve): number => topRatio(each) * each.rate ** 4;
  /** Whether the ratio would still be under its ceiling after four more doublings. */
  const staysLow = (each: JudgedCurve): boolean => projected(each) < ceilingFor(each, all());
  const doubtOf = (run: LadderRun): number => {
    const open = judged.get(run)?.filter((each) => each.standing !== "within" && !staysLow(each)) ?? [];
    const doubts = open.map(
      (each) => ((each.excess ? 2 : 1) * projected(each)) / Math.max(topRatio(each), ceilingFor(each, all())),
    );
    // A ladder that can go no higher tells less.
    return Math.max(0, ...doubts) * (run.ladder.largest < 4 * Math.max(...run.ladder.sizes) ? 0.9 : 1);
  };
  if (all().some(isPlainLog)) return all().map((each) => (isPlainLog(each) ? each : unconfirmed(each)));
  const waiting = new Set(runs);
  while (runs.length - waiting.size < MOST_LADDERS) {
    const [next] = [...waiting].filter((run) => doubtOf(run) > 0).sort((a, b) => doubtOf(b) - doubtOf(a));
    if (!next) break;
    waiting.delete(next);
    const counts = (each: JudgedCurve): boolean =>
      isPlainLog(each) || topRatio(each) >= LEAST_FACTOR_ABOVE_OTHERS * ceilingFor(each, all());
    const curves = (await collector.settle(next, counts)).map((each) => (counts(each) ? each : unconfirmed(each)));
    judged.set(next, curves);
    if (curves.some(({ excess }) => excess)) break;
  }
  const withoutEvidence = (each: JudgedCurve): JudgedCurve =>
    staysLow(each) && !each.excess ? { ...each, standing: "within" } : unconfirmed(each);
  return [...judged].flatMap(([run, curves]) => (waiting.has(run) ? curves.map(withoutEvidence) : curves));
}

/** A curve that looks over the bound is only undecided until it has had whatever extra runs can be had. */
export const unconfirmed = (judged: JudgedCurve): JudgedCurve =>
  judged.excess && !judged.curve.stoppedAt ? { ...judged, standing: "undecided", excess: undefined } : judged;
