// Decides whether steps outgrow a bound. docs/growth.md gives the reasoning and the measurements.
import { fitBend, scatterOf } from "./fit.ts";

export interface Reading {
  size: number;
  steps: number;
  referenceSteps: number;
  bound: number;
}

/** Steps ÷ bound rose by `factor` from one size to another, and showed no sign of stopping. */
export interface Excess {
  factor: number;
  from: number;
  to: number;
}

/** A smaller rise is never held against a solution. */
const LEAST_RISE = 1.2;
/** One log factor raises the ratio as (log n)^1. Cheaper work beside it dilutes that, down to this power. */
const LEAST_LOG_POWER = 0.3;
/** The rise must stand this far out of the whole ladder's scatter: five deviations of a difference of two rungs. */
const LEAST_DEVIATIONS = 5 * Math.SQRT2;
/** Each third of the stretch must carry this share of the rise, which a jump at a cut-off doesn't. */
const LEAST_SHARE = 0.1;
/** A rise of 10% a doubling at the top is a power of n. */
const POLYNOMIAL_RATE = Math.log(1.1);
/** A power of n is known by a rise of at least this factor, at a rate that doesn't fade, over this many rungs. */
const POLYNOMIAL_RISE = 3;
const POLYNOMIAL_RUNGS = 6;
const LEAST_LATE_RATE = 0.75;
/** What `takesOff` asks of the top of a ladder. */
const TAIL_RUNGS = 5;
const TAIL_RISE = 1.4;
const TAIL_SPEEDUP = { least: 1.6, most: 2.6 };
/** By degrees of freedom, the values of Student's t that scatter alone exceeds once in about 50,000 tries. */
const CRITICAL_T = [Infinity, Infinity, 158, 38, 19.6, 13.5, 10.7, 9.1, 8.1];

/** Steps ÷ bound, less whatever rise the reference shows itself. */
function ratiosOf(readings: readonly Reading[]): number[] {
  let lowest = Number.POSITIVE_INFINITY;
  // It never shrinks again: that would put a rise into a flat curve.
  let excuse = 1;
  return readings.map(({ steps, referenceSteps, bound }) => {
    const own = referenceSteps / bound;
    lowest = Math.min(lowest, own);
    if (lowest > 0) excuse = Math.max(excuse, own / lowest);
    return Math.max(steps, 1) / bound / excuse;
  });
}

/**
 * A solution within the bound can have a rising ratio too: n log(n / 32) ÷ n log n climbs towards a constant. With
 * L = log n, such a ratio is (a - b / L)^logPower, which `straightened` turns into a line in L. A real excess bends
 * that line upwards, all the way to the top.
 */
function keepsRising(logs: readonly number[], ratios: readonly number[], logPower: number, long: boolean): boolean {
  const top = logs.length - 1;
  const rise = Math.log(ratios[top] / ratios[0]);
  if (rise < Math.max(Math.log(LEAST_RISE), LEAST_LOG_POWER * Math.log(logs[top] / logs[0]))) return false;

  const cuts = [0, Math.round(top / 3), Math.round((2 * top) / 3), top];
  const thirds = (values: readonly number[]): number[] => [1, 2, 3].map((i) => values[cuts[i]] - values[cuts[i - 1]]);
  const widths = thirds(logs);
  const rises = thirds(ratios.map(Math.log));
  if (rises.some((part) => part < LEAST_SHARE * rise)) return false;

  const straightened = ratios.map((ratio, i) => ratio ** (1 / Math.max(1, logPower)) * logs[i]);
  const slopes = thirds(straightened).map((change, i) => change / widths[i]);
  const bends = (factor: number, third: number): boolean =>
    slopes[third] > slopes[third - 1] * factor ** ((widths[third] + widths[third - 1]) / 2 / Math.max(1, logPower));
  const rates = rises.map((part, i) => part / widths[i]);
  const steep =
    rise >= Math.log(POLYNOMIAL_RISE) && rates[2] >= Math.max(POLYNOMIAL_RATE, LEAST_LATE_RATE * Math.max(...rates));
  const steady = ratios.every((ratio, i) => i < 2 || ratio > ratios[i - 2]);
  if (long && steep && steady && bends(1.1, 1) && bends(1.1, 2)) return true;

  if (!bends(1.01, 2)) return false;
  return fitBend(logs, straightened).some(({ leading, error, freedom }) => {
    const share = (leading * logs[top] ** 2) / straightened[top];
    const critical = CRITICAL_T[Math.min(freedom, CRITICAL_T.length - 1)];
    return leading > critical * error && share > 0.2 / Math.max(1, logPower);
  });
}

/**
 * A cheap term with one power of n too many, such as a `splice` beside a dear search, shows only on the top rungs.
 * Its mark is that each doubling of the size about doubles the ratio's increase, which neither scatter nor a jump does.
 */
function takesOff(logs: readonly number[], ratios: readonly number[]): boolean {
  if (logs.length !== TAIL_RUNGS || ratios[TAIL_RUNGS - 1] < TAIL_RISE * ratios[0]) return false;
  const slopes = ratios.slice(1).map((ratio, i) => (ratio - ratios[i]) / (logs[i + 1] - logs[i]));
  return slopes.slice(1).every((slope, i) => {
    const perDoubling = (slope / slopes[i]) ** (2 / (logs[i + 2] - logs[i]));
    return slope > 0 && perDoubling >= TAIL_SPEEDUP.least && perDoubling <= TAIL_SPEEDUP.most;
  });
}

/** Looks at every stretch of four or more rungs that ends at the top, so padding the bottom hides nothing. */
export function findExcess(readings: readonly Reading[], logPower: number): Excess | undefined {
  const logs = readings.map(({ size }) => Math.log2(Math.max(2, size)));
  const ratios = ratiosOf(readings);
  const top = readings.length - 1;
  const scatter = scatterOf(ratios.map(Math.log));
  for (let from = 0; from + 3 <= top; from++) {
    if (Math.log(ratios[top] / ratios[from]) < LEAST_DEVIATIONS * scatter) continue;
    const long = from === 0 || readings.length - from >= POLYNOMIAL_RUNGS;
    const stretch = [logs.slice(from), ratios.slice(from)] as const;
    if (!keepsRising(...stretch, logPower, long) && !takesOff(...stretch)) continue;
    const plain = (rung: number): number => readings[rung].steps / readings[rung].bound;
    return { factor: plain(top) / plain(from), from: readings[from].size, to: readings[top].size };
  }
}
