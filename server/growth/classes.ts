import { parseFormula, showFormula } from "../catalogue/formula.ts";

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

const RUNGS = 4;
/** How far steps ÷ class may wander over those rungs. */
const TOLERANCE = Math.log(1.12);
/** How much worse the next best class must fit. */
const MARGIN = 2.5;

/** The class that the top of a curve follows, if it follows one closely and no other nearly as well. */
export function nameGrowth(curve: readonly { size: number; steps: number }[], letter: string): string | undefined {
  const top = curve.slice(-RUNGS);
  if (top.length < RUNGS || top.some(({ steps }) => steps <= 0)) return undefined;
  const [best, second] = CLASSES.map(({ text, formula }) => {
    const ratios = top.map(({ size, steps }) => Math.log(steps / formula.value({ n: size })));
    return { text, spread: Math.max(...ratios) - Math.min(...ratios) };
  }).sort((a, b) => a.spread - b.spread);
  if (best.spread > TOLERANCE || second.spread < MARGIN * best.spread) return undefined;
  return showFormula(best.text).replace(/\bn\b/g, letter);
}
