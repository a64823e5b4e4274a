import { lettersOf, parseFormula, showFormula } from "../../model/formula.ts";
import type { Standing } from "../../model/report.ts";

const CLASSES = [
  "1",
  "log n",
  "log^2 n",
  "log^3 n",
  "n^(1/3)",
  "sqrt(n)",
  "sqrt(n) log n",
  "n^(2/3)",
  "n",
  "n log n",
  "n log^2 n",
  "n log^3 n",
  "n^(4/3)",
  "n sqrt(n)",
  "n sqrt(n) log n",
  "n^2",
  "n^2 log n",
  "n^2 log^2 n",
  "n^3",
  "n^3 log n",
  "n^4",
].map((text) => ({ text, formula: parseFormula(text) }));

const WITH_LOG: Readonly<Record<string, string>> = {
  "1": "log n",
  "log n": "log^2 n",
  n: "n log n",
  "n log n": "n log^2 n",
  "n^2": "n^2 log n",
};

const LOG_RUNGS = 7;
const RUNGS = 4;
/** How far steps ÷ class may wander over those rungs. */
const TOLERANCE = Math.log(1.12);
/** How much worse the next best class must fit. */
const MARGIN = 2.5;

type Points = readonly { size: number; steps: number }[];

/**
 * The class "c log n" for which steps ÷ c is a straight, rising line in log n. That finds a · c log n + b · c even
 * where b is so large that the curve follows neither term closely.
 */
function byLogFactor(curve: Points): string | undefined {
  const top = curve.slice(-LOG_RUNGS);
  if (top.length < LOG_RUNGS) return undefined;
  const logs = top.map(({ size }) => Math.log2(size));
  const base = CLASSES.find(({ text, formula }) => {
    const ratios = top.map(({ size, steps }) => steps / formula.value({ n: size }));
    const slopes = ratios.slice(1).map((ratio, i) => (ratio - ratios[i]) / (logs[i + 1] - logs[i]));
    const rise = ratios[LOG_RUNGS - 1] / ratios[0];
    const straight = Math.max(...slopes) < 1.25 * Math.min(...slopes);
    return text in WITH_LOG && straight && rise > 1.15 && rise < logs[LOG_RUNGS - 1] / logs[0];
  });
  return base && WITH_LOG[base.text];
}

/** The class that the top of a curve follows, if it follows one closely and no other nearly as well. */
function byClosestFit(curve: Points): string | undefined {
  const top = curve.slice(-RUNGS);
  if (top.length < RUNGS || top.some(({ steps }) => steps <= 0)) return undefined;
  const [best, second] = CLASSES.map(({ text, formula }) => {
    const ratios = top.map(({ size, steps }) => Math.log(steps / formula.value({ n: size })));
    return { text, spread: Math.max(...ratios) - Math.min(...ratios) };
  }).sort((a, b) => a.spread - b.spread);
  return best.spread > TOLERANCE || second.spread < MARGIN * best.spread ? undefined : best.text;
}

/**
 * The curve's growth class as people write it. It is named only where the data singles one out, where the bound has no other
 * letter than the one that grows, and where the class agrees with the curve's standing.
 */
export function nameGrowth(curve: Points, letter: string, bound: string, standing: Standing): string | undefined {
  const text = byLogFactor(curve) ?? byClosestFit(curve);
  if (!text || standing === "undecided" || lettersOf(bound).some((other) => other !== letter)) return undefined;
  const ratioAt = (size: number): number =>
    parseFormula(text).value({ n: size }) / parseFormula(bound).value({ [letter]: size });
  const outgrows = ratioAt(2 ** 120) > 1.5 * ratioAt(2 ** 60);
  return outgrows === (standing === "over") ? showFormula(text).replace(/\bn\b/g, letter) : undefined;
}
