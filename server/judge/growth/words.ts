import type { Hostility } from "../../../checkers/kit/definition.ts";
import type { Curve } from "../../model/report.ts";
import type { Ladder } from "../../model/tests.ts";
import { counted, showNumber } from "../../model/text/count.ts";
import type { Excess } from "./rule.ts";

const TRAPS: Readonly<Record<Hostility, string>> = {
  order: "a fixed pivot, a search tree with no balancing, or insertion with no shuffle",
  spread: "buckets, a grid or a quadtree, which count on an even spread",
  degeneracy: "slow handling of equal, collinear or nested elements",
};

/** A hostile ladder gets the blame only if it costs this many times what the others do. */
const HOSTILE_FACTOR = 3;

/** A description with a clause of its own needs a comma after it too. */
const opening = ({ description }: Curve): string => `On ${description}${description.includes(",") ? "," : ""}`;

function subjectOf({ part, perCall }: Curve): string {
  if (part === "solve") return "your steps";
  return perCall ? `your steps per call of ${part}` : `your steps in ${part}`;
}

/** Why a curve is too slow. `line` is the line of the source whose own steps showed it, if the total didn't. */
export function describeExcess(curve: Curve, excess: Excess, line?: number): string {
  const { bound, letter, growsLike } = curve;
  const subject = line === undefined ? subjectOf(curve) : `the steps of line ${line}`;
  const growth =
    growsLike && line === undefined
      ? `grow like ${growsLike}, and the bound is ${bound}`
      : `grow faster than the bound, ${bound}`;
  const factor = excess.factor < 10 ? excess.factor.toFixed(1) : showNumber(excess.factor);
  const range = `from ${letter} = ${showNumber(excess.from)} to ${showNumber(excess.to)}`;
  return `${opening(curve)} ${subject} ${growth}. Steps ÷ bound rose ${factor}× ${range} and was still rising.`;
}

/** Why a curve stopped short of the top. */
export function describeStop(curve: Curve, size: number, budget: number, referenceSteps: number): string {
  const { bound, letter, growsLike: named } = curve;
  const start = named
    ? `${opening(curve)} ${subjectOf(curve)} grow like ${named}, and the bound is ${bound}.`
    : `${opening(curve)} ${subjectOf(curve)} are far above what the bound, ${bound}, allows.`;
  const spent = `used up its budget of ${showNumber(budget)} steps; the reference takes ${showNumber(referenceSteps)}`;
  return `${start} At ${letter} = ${showNumber(size)} your solution ${spent}.`;
}

export function describeAcceptance(tests: number, curves: readonly Curve[]): string {
  const open = new Set(curves.filter(({ standing }) => standing === "undecided").map(({ ladder }) => ladder)).size;
  if (open === 0) return `Right on all ${tests} tests, and within the bound.`;
  return `Right on all ${tests} tests, and nowhere shown to be over the bound. On ${counted(open, "kind")} of input the growth is undecided, which counts in your favour.`;
}

/** A further sentence on the usual cause, if the solution does far better on the ladders that aren't hostile. */
export function hintFor(curve: Curve, curves: readonly Curve[], ladders: readonly Ladder[]): string {
  const hostilityOf = (each: Curve): Hostility[] => ladders.find(({ name }) => name === each.ladder)?.hostile ?? [];
  const ratioOf = ({ rungs }: Curve): number => rungs.map(({ steps, bound }) => steps / bound).at(-1) ?? 0;
  const usual = curves.filter((other) => other.part === curve.part && hostilityOf(other).length === 0).map(ratioOf);
  const isSpecial = usual.length > 0 && ratioOf(curve) > HOSTILE_FACTOR * Math.max(...usual);
  const traps = hostilityOf(curve).map((kind) => TRAPS[kind]);
  return isSpecial && traps.length > 0
    ? ` It is far faster on ordinary input, so look for ${traps.join("; or for ")}.`
    : "";
}
