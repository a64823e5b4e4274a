// Decides from one curve whether steps outgrow a bound. docs/growth.md explains the rule.
import type { Standing } from "../../model/report.ts";
import { fitBend, scatterOf } from "./fit.ts";

export interface Reading {
  size: number;
  steps: number;
  referenceSteps: number;
  bound: number;
}

/** Steps ÷ bound rose by `factor` from one size to another, like a power of the size or like its logarithm. */
export interface Excess {
  kind: "power" | "log";
  factor: number;
  from: number;
  to: number;
}

export interface Assessment {
  standing: Standing;
  /** Set if the standing is "over". */
  excess?: Excess;
  /** The factor by which steps ÷ bound rose with each doubling, near the top. */
  rate: number;
  /** The relative standard deviation of one rung. */
  scatter: number;
}

/** A shorter curve is never over the bound. */
const LEAST_RUNGS = 5;
/** "The top" of a curve is this many rungs. */
const TOP_RUNGS = 6;

/** A ratio is flat if it rises by less than this share of what one log factor would give. */
const FLAT = 0.15;
/** The shares of a curve's top rung that an extra log factor may explain: at most if it levels off, at least if it is over. */
const LOG_SHARE = { levelled: 0.1, over: 0.2 };
/** By degrees of freedom, the values of Student's t that scatter alone exceeds once in about 50,000 tries. */
const CRITICAL_T = [Infinity, Infinity, 158, 38, 19.6, 13.5, 10.7, 9.1, 8.1, 7.4, 6.9, 6.6];

/** A rise must stand this far out of the scatter: five deviations of a difference of two rungs. */
const LEAST_DEVIATIONS = 5 * Math.SQRT2;
/** A smaller rise, beyond the reference's own, is never held against a solution. */
const LEAST_RISE = { log: 1.15, power: 1.4 };
/** Each third of a stretch must carry this share of the rise, which a jump at a cut-off doesn't. */
const LEAST_THIRD = 0.1;
/** Under a power of the size, the ratio's increase grows by at least this factor with each doubling. */
const LEAST_SPEEDUP = 1.1;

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

/**
 * How much of the top rung an extra log factor explains. With L = log n, a ratio that levels off has the form a − b/L, as
 * n log(n/32) ÷ n log n has. Times L it is then a straight line in L, and one log factor too many bends it into a parabola.
 */
function logShares(
  { readings, logs, ratios }: Stretch,
  logPower: number,
): { share: number; error: number; critical: number }[] {
  const power = Math.max(1, logPower);
  // Under a bound such as log n + k with k fixed, that sum takes the place of L.
  const roots = readings.map(({ bound }) => bound ** (1 / power));
  const xs = logPower > 0 && riseOf(roots) > 1.05 && riseOf(roots) < riseOf(logs) ? roots : logs;
  const ys = ratios.map((ratio, rung) => ratio ** (1 / power) * xs[rung]);
  const scale = (power * last(xs) ** 2) / last(ys);
  return fitBend(xs, ys).map(({ leading, error, freedom }) => ({
    share: scale * leading,
    error: scale * error,
    critical: CRITICAL_T[Math.min(freedom, CRITICAL_T.length - 1)],
  }));
}

/** Whether the ratio rose by `least` more than the reference's did, far beyond the scatter, and throughout the stretch. */
function risesThroughout({ readings, ratios }: Stretch, least: number, scatter: number): boolean {
  const top = ratios.length - 1;
  const rise = Math.log(ratios[top] / ratios[0]);
  const excuse = riseOf(readings.map(({ referenceSteps, bound }) => referenceSteps / bound)) || 1;
  if (rise < Math.log(least * Math.max(1, excuse)) || rise < LEAST_DEVIATIONS * scatter) return false;
  const cuts = [0, Math.round(top / 3), Math.round((2 * top) / 3), top];
  return [1, 2, 3].every((i) => Math.log(ratios[cuts[i]] / ratios[cuts[i - 1]]) >= LEAST_THIRD * rise);
}

/** A power of the size makes the ratio's increase itself grow, up to the very top. */
function takesOff(stretch: Stretch, scatter: number): boolean {
  const { logs, ratios } = stretch;
  const slopeOf = (from: number, to: number): number => (ratios[to] - ratios[from]) / (logs[to] - logs[from]);
  const top = ratios.length - 1;
  const [middle, width] = [Math.floor(top / 2), (logs[top] - logs[0]) / 2];
  const speedsUp = slopeOf(middle, top) >= slopeOf(0, middle) * LEAST_SPEEDUP ** width;
  const keepsOn =
    slopeOf(top - 2, top) >= slopeOf(top - 3, top - 1) && slopeOf(top - 1, top) >= slopeOf(top - 3, top - 2);
  const steady = ratios.every((ratio, rung) => rung < 2 || ratio > ratios[rung - 2]);
  return speedsUp && keepsOn && steady && risesThroughout(stretch, LEAST_RISE.power, scatter);
}

function hasLogFactor(stretch: Stretch, logPower: number, scatter: number): boolean {
  const isReal = logShares(stretch, logPower).some(
    ({ share, error, critical }) => share > Math.max(LOG_SHARE.over, critical * error),
  );
  return isReal && risesThroughout(stretch, LEAST_RISE.log, scatter);
}

/** Whether the top of the curve is flat or falling, or rises only as a ratio does that levels off. */
function isWithin(readings: readonly Reading[], logPower: number, scatter: number): boolean {
  const top = stretchOf(readings.slice(-TOP_RUNGS));
  const { logs, ratios } = top;
  const [{ share, error }] = logShares(top, logPower);
  if (share + 2 * error < LOG_SHARE.levelled) return true;
  const turnsUp = last(ratios) > Math.max(...ratios.slice(-3, -1)) * (1.03 + 2 * scatter);
  // Work that falls against the bound can hide a log factor that rises.
  const bendsUp = share - 4 * error > LOG_SHARE.over;
  return Math.log(riseOf(ratios)) + 1.5 * scatter < FLAT * Math.log(riseOf(logs)) && !turnsUp && !bendsUp;
}

/** Every stretch that ends at the top is tried, so padding the small inputs hides nothing. */
function findExcess(readings: readonly Reading[], logPower: number, scatter: number): Excess | undefined {
  const starts = Array.from({ length: readings.length - LEAST_RUNGS + 1 }, (_, from) => from);
  const stretches = starts.map((from) => stretchOf(readings.slice(from)));
  const power = stretches.find((stretch) => takesOff(stretch, scatter));
  const found = power ?? stretches.find((stretch) => hasLogFactor(stretch, logPower, scatter));
  if (!found) return undefined;
  const [from, to] = [found.readings[0].size, last(readings).size];
  return { kind: power ? "power" : "log", factor: last(found.ratios) / found.ratios[0], from, to };
}

/** `logPower` is the highest power of a logarithm in the bound. */
export function assess(readings: readonly Reading[], logPower: number): Assessment {
  if (readings.length < LEAST_RUNGS) return { standing: "undecided", rate: 1, scatter: 0 };
  const scatter = scatterOf(stretchOf(readings).ratios.map(Math.log));
  const { logs, ratios } = stretchOf(readings.slice(-4));
  const rate = riseOf(ratios) ** (1 / (mean(logs.slice(-2)) - mean(logs.slice(0, 2))));
  if (isWithin(readings, logPower, scatter)) return { standing: "within", rate, scatter };
  const excess = findExcess(readings, logPower, scatter);
  return { standing: excess ? "over" : "undecided", excess, rate, scatter };
}
