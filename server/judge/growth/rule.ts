// Decides from one curve whether steps outgrow a bound. docs/growth.md explains the rule.
import { parseFormula } from "../../model/formula.ts";
import type { Standing } from "../../model/report.ts";
import { type Fit, fitterOf, missOfLine, scatterOf } from "./fit.ts";

export interface Reading {
  size: number;
  steps: number;
  referenceSteps: number;
  bound: number;
  /** How many runs the numbers are the mean of. The default is 1. */
  runs?: number;
}

/** Steps ÷ bound rose by `factor` from one size to another, like a power of the size or like its logarithm. */
export interface Excess {
  /** A "plain log" shows cleanly from the bottom of the ladder to its top. */
  kind: "power" | "log" | "plain log";
  factor: number;
  from: number;
  to: number;
}

export interface Assessment {
  standing: Standing;
  /** Set if the standing is "over". */
  excess?: Excess;
  /** Whether an undecided curve rises less and less near its top. */
  fading?: boolean;
  /** The factor by which steps ÷ bound rose with each doubling, near the top. */
  rate: number;
  /** How far the ratio rose over the top nine rungs, as a share of what one log factor would give. */
  logShare: number;
  /** The relative standard deviation of one rung. */
  scatter: number;
}

/** A shorter curve is never over the bound. */
const LEAST_RUNGS = 5;
/** A late phase can look like a log factor for a while, so that must show on this many rungs, or on the whole ladder. */
const LEAST_LOG_RUNGS = 6;
/** "The top" of a curve is this many rungs. */
const TOP_RUNGS = 6;
/** A noisy curve is told to be flat by this many. */
const LONG_RUNGS = 9;

/** Shares of what one whole log factor would give. A ratio is flat if it is surely below `most`, and not surely above `least`. */
const FLAT = { least: 0.07, most: 0.15, mostOverLongStretch: 0.3 };
/** The share of the top rung that an extra term may have in a curve that levels off, and must have in one that is over. */
const EXTRA_SHARE = { levelled: 0.07, over: 0.2 };

/** The powers of the size that are tried as an extra term. */
const POWERS = [0.2, 0.3, 0.4, 0.5, 0.65, 0.8, 0.9, 1, 1.25, 1.5, 2];
/**
 * By degrees of freedom: how much better than every honest shape an extra term must fit, in units of the variance around its
 * own fit. Scatter alone gets there about once in 50,000 curves.
 */
const CRITICAL_F = [Infinity, Infinity, 3000, 400, 130, 70, 45, 35, 28, 24, 21, 19];

/** A smaller rise, beyond the reference's own, is never held against a solution. */
const LEAST_RISE = { log: 1.15, power: 1.4 };
/** A plain log factor rises this much, misses a straight line by at most this share, and a − b/L by this many times more. */
const PLAIN_LOG = { rise: 1.35, miss: 0.015, margin: 3.5 };
/** Over the bound, the ratio's increase keeps at least this share of itself from one doubling to the next. */
const LEAST_PERSISTENCE = 0.96;
/** A rise must stand this far out of the scatter: five deviations of a difference of two rungs. */
const LEAST_DEVIATIONS = 5 * Math.SQRT2;

/** The rungs from some height up to the top. */
interface Stretch {
  readings: readonly Reading[];
  /** The base-2 logarithms of the sizes. */
  logs: number[];
  ratios: number[];
}

const mean = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;
const last = <T>(values: readonly T[]): T => values[values.length - 1];

function stretchOf(readings: readonly Reading[]): Stretch {
  const logs = readings.map(({ size }) => Math.log2(Math.max(2, size)));
  return { readings, logs, ratios: readings.map(({ steps, bound }) => Math.max(steps, 1) / bound) };
}

/** The mean of the last two values ÷ that of the first two. Pairs even out a tree that alternates its axes. */
const riseOf = (values: readonly number[]): number => mean(values.slice(-2)) / mean(values.slice(0, 2));

/** The ratio's rise, plus a relative `margin`, as a share of the rise that one whole log factor gives. */
const logShareOf = ({ logs, ratios }: Stretch, margin = 0): number =>
  (Math.log(riseOf(ratios)) + margin) / Math.log(riseOf(logs));

/** The fits of a stretch by the shapes that are over the bound, and by those that are within it. */
interface Shapes {
  log(): Fit;
  powers(): Fit[];
  honest(): Fit[];
}

/**
 * With L = log n, a ratio that levels off has the form a − b/L, as n log(n/32) ÷ n log n has. Times L it is a straight line
 * in L, which a cut-off or a late phase may break once. One log factor too many adds a multiple of L², and a power of n a
 * multiple of that power.
 */
function shapesOf({ readings, logs, ratios }: Stretch, logPower: number): Shapes {
  const power = Math.max(1, logPower);
  // Under a bound such as log n + k with k fixed, that sum takes the place of L.
  const roots = readings.map(({ bound }) => bound ** (1 / power));
  const xs = logPower > 0 && riseOf(roots) > 1.05 && riseOf(roots) < riseOf(logs) ? roots : logs;
  const fitter = fitterOf(
    xs,
    ratios.map((ratio, rung) => ratio ** (1 / power) * xs[rung]),
    readings.map(({ runs = 1 }) => runs),
  );
  function fitWith(term: (x: number, log: number) => number): Fit {
    const found = fitter(xs.map((x, rung) => term(x, logs[rung])));
    // Taking the root has divided the term's share by about this much.
    return { ...found, share: power * found.share, error: power * found.error };
  }
  const between = xs.slice(1).map((x, rung) => (x + xs[rung]) / 2);
  return {
    log: () => fitWith((x) => x * x),
    powers: () =>
      POWERS.flatMap((exponent) => [0, 1].map((logs) => fitWith((x, log) => x ** logs * 2 ** (exponent * log)))),
    honest: () => [
      ...[...xs.slice(1, -1), ...between].map((knot) => fitWith((x) => Math.max(0, x - knot))),
      ...between.map((knot) => fitWith((x) => (x > knot ? x : 0))),
    ],
  };
}

const bestOf = (fits: readonly Fit[]): Fit => fits.reduce((best, fit) => (fit.misfit < best.misfit ? fit : best));

/**
 * Whether the ratio's increase fades, by more than the scatter explains. Some honest ratios level off far more slowly than
 * a − b/L, as that of the median of medians does.
 */
function fades({ logs, ratios }: Stretch, scatter: number): boolean {
  const [middle, top] = [Math.floor((logs.length - 1) / 2), logs.length - 1];
  const slopeOf = (from: number, to: number): number => (ratios[to] - ratios[from]) / (logs[to] - logs[from]);
  const width = (logs[top] - logs[0]) / 2;
  const doubt = (2 * scatter * ratios[middle]) / width;
  return slopeOf(middle, top) + doubt < slopeOf(0, middle) * LEAST_PERSISTENCE ** width;
}

/** Whether the last rung rises by far less than those before it did. */
function stops({ ratios: [first, , third, fourth] }: Stretch, scatter: number): boolean {
  return fourth - third + 3 * scatter * fourth < (third - first) / 8;
}

/** The factor by which the ratio rose, beyond any rise of the reference's. */
function ownRiseOf({ readings, ratios }: Stretch): number {
  const referenceRise = riseOf(readings.map(({ referenceSteps, bound }) => referenceSteps / bound)) || 1;
  return last(ratios) / ratios[0] / Math.max(1, referenceRise);
}

/** Whether the ratio is a rising straight line in log n over a whole long ladder, which no cut-off or late phase gives. */
function plainLogIn(readings: readonly Reading[], logPower: number): Excess | undefined {
  if (readings.length < LONG_RUNGS) return undefined;
  // The bottom rung is the noisiest, and is left out where there are rungs to spare.
  const stretch = stretchOf(readings.length > LONG_RUNGS ? readings.slice(1) : readings);
  const { logs, ratios } = stretch;
  const miss = missOfLine(logs, ratios);
  const honestMiss = missOfLine(
    logs.map((log) => 1 / log),
    ratios.map((ratio) => ratio ** (1 / Math.max(1, logPower))),
  );
  const isStraight = miss < PLAIN_LOG.miss && PLAIN_LOG.margin * miss < honestMiss * Math.max(1, logPower);
  if (!isStraight || ownRiseOf(stretch) < PLAIN_LOG.rise || fades(stretch, 0)) return undefined;
  return {
    kind: "plain log",
    factor: last(ratios) / ratios[0],
    from: stretch.readings[0].size,
    to: last(readings).size,
  };
}

/** What kind of extra term explains the stretch far better than any honest shape does, if one does. */
function excessIn(stretch: Stretch, logPower: number, scatter: number): Excess["kind"] | undefined {
  const rise = ownRiseOf(stretch);
  if (rise < LEAST_RISE.log || Math.log(last(stretch.ratios) / stretch.ratios[0]) < LEAST_DEVIATIONS * scatter)
    return undefined;
  if (fades(stretch, 0)) return undefined;
  const shapes = shapesOf(stretch, logPower);
  const honest = bestOf(shapes.honest());
  const beatsHonest = ({ share, misfit, freedom }: Fit): boolean =>
    share > EXTRA_SHARE.over &&
    honest.misfit - misfit > (CRITICAL_F[Math.min(freedom, CRITICAL_F.length - 1)] * misfit) / freedom;
  const [log, power] = [shapes.log(), bestOf(shapes.powers())];
  if (beatsHonest(power) && power.misfit < log.misfit / 4) return rise < LEAST_RISE.power ? undefined : "power";
  return beatsHonest(bestOf([log, power])) ? "log" : undefined;
}

/** Whether the top of the curve is flat or falling, or rises only as a ratio does that levels off. */
function isWithin(readings: readonly Reading[], logPower: number, scatter: number): boolean {
  const top = stretchOf(readings.slice(-TOP_RUNGS));
  const { ratios } = top;
  const { share, error } = shapesOf(top, logPower).log();
  const turnsUp = last(ratios) > Math.max(...ratios.slice(-3, -1)) * (1.03 + 2 * scatter);
  // A drop within these rungs, as at the end of padding, says nothing of the rise after it.
  if (share + 2 * error < EXTRA_SHARE.levelled && (!turnsUp || fades(top, 0))) return true;
  const rise = logShareOf(top);
  const long = stretchOf(readings.slice(-LONG_RUNGS));
  const isSmall =
    logShareOf(top, 1.5 * scatter) < FLAT.most ||
    (rise < FLAT.most && logShareOf(long, 1.5 * scatter) < FLAT.mostOverLongStretch);
  const isFlat = isSmall && logShareOf(top, -3 * scatter) < FLAT.least;
  // Work that is one log factor under the bound can hide work that is one over.
  const bendsUp = rise > -1 && share - 4 * error > EXTRA_SHARE.over;
  return isFlat && !turnsUp && !bendsUp;
}

/** Every stretch that ends at the top is tried, so padding the small inputs hides nothing. */
function findExcess(readings: readonly Reading[], logPower: number, scatter: number): Excess | undefined {
  for (let from = 0; from + LEAST_RUNGS <= readings.length; from++) {
    const stretch = stretchOf(readings.slice(from));
    const kind = excessIn(stretch, logPower, scatter);
    const factor = last(stretch.ratios) / stretch.ratios[0];
    const isLongEnough = kind === "power" || from === 0 || stretch.logs.length >= LEAST_LOG_RUNGS;
    if (kind && isLongEnough) return { kind, factor, from: readings[from].size, to: last(readings).size };
  }
}

/** Under a bound that is a sum, a slow change of the leading term could pass for a plain log factor. */
export function assess(readings: readonly Reading[], bound: string): Assessment {
  const [{ logPower }, isSum] = [parseFormula(bound), bound.includes("+")];
  if (readings.length < LEAST_RUNGS) return { standing: "undecided", rate: 1, logShare: 0, scatter: 0 };
  const scatter = scatterOf(stretchOf(readings).ratios.map(Math.log));
  const { logs, ratios } = stretchOf(readings.slice(-4));
  const rate = riseOf(ratios) ** (1 / (mean(logs.slice(-2)) - mean(logs.slice(0, 2))));
  const logShare = logShareOf(stretchOf(readings.slice(-LONG_RUNGS)));
  if (isWithin(readings, logPower, scatter)) return { standing: "within", rate, logShare, scatter };
  // Higher rungs are run once, and scatter more than the means below them.
  const topScatter = scatter * Math.sqrt((readings[0].runs ?? 1) / (last(readings).runs ?? 1));
  const fading =
    fades(stretchOf(readings.slice(-TOP_RUNGS)), topScatter) || stops(stretchOf(readings.slice(-4)), topScatter);
  const excess = fading
    ? undefined
    : (!isSum && plainLogIn(readings, logPower)) || findExcess(readings, logPower, scatter);
  return { standing: excess ? "over" : "undecided", excess, fading, rate, logShare, scatter };
}
