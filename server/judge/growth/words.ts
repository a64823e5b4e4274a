import type { Curve } from "../../model/report.ts";
import { showNumber } from "../../model/text/count.ts";
import type { JudgedCurve } from "./curves.ts";

function subjectOf({ part, perCall }: Curve): string {
  if (part === "solve") return "your steps";
  return perCall ? `your steps per call of ${part}` : `your steps in ${part}`;
}

/** A class that reads the same as the bound would explain nothing. */
const classOf = ({ growsLike, bound }: Curve): string | undefined => (growsLike === bound ? undefined : growsLike);

/** Why a curve that reached the top is too slow. */
export function describeExcess({ curve, excess }: Required<JudgedCurve>): string {
  const { description, bound, letter } = curve;
  const named = classOf(curve);
  const growth = named ? `grow like ${named}, and the bound is ${bound}` : `grow faster than the bound, ${bound}`;
  const factor = excess.factor < 10 ? excess.factor.toFixed(1) : showNumber(excess.factor);
  const range = `from ${letter} = ${showNumber(excess.from)} to ${showNumber(excess.to)}`;
  return `On ${description} ${subjectOf(curve)} ${growth}. Steps ÷ bound rose ${factor}× ${range} and was still rising.`;
}

/** Why a curve stopped short of the top. */
export function describeStop(curve: Curve, size: number, budget: number, referenceSteps: number): string {
  const { description, bound, letter } = curve;
  const named = classOf(curve);
  const start = named
    ? `On ${description} ${subjectOf(curve)} grow like ${named}, and the bound is ${bound}.`
    : `On ${description} ${subjectOf(curve)} are far above what the bound, ${bound}, allows.`;
  const spent = `used up its budget of ${showNumber(budget)} steps; the reference takes ${showNumber(referenceSteps)}`;
  return `${start} At ${letter} = ${showNumber(size)} your solution ${spent}.`;
}
