import { type Comparison, numberIn } from "../../../checkers/kit/compare.ts";
import { clip } from "../../model/text/clip.ts";

const TOLERANCES = new Map<string, ("absoluteTolerance" | "relativeTolerance")[]>([
  ["float_absolute_tolerance", ["absoluteTolerance"]],
  ["float_relative_tolerance", ["relativeTolerance"]],
  ["float_tolerance", ["absoluteTolerance", "relativeTolerance"]],
]);

/** The default validator's flags. A later tolerance replaces an earlier one. `faults` describes the invalid ones. */
export function readFlags(flags: readonly string[]): { comparison: Comparison; faults: string[] } {
  const comparison: Comparison = {};
  const faults: string[] = [];
  for (let at = 0; at < flags.length; at++) {
    const flag = flags[at];
    const fields = TOLERANCES.get(flag);
    if (flag === "case_sensitive") comparison.caseSensitive = true;
    else if (flag === "space_change_sensitive") comparison.spaceSensitive = true;
    else if (!fields) faults.push(`"${clip(flag, 60)}" is no flag of the default validator`);
    else {
      const tolerance = numberIn(flags[at + 1] ?? "") ?? -1;
      if (tolerance < 0) faults.push(`${flag} needs a number after it, 0 or more`);
      else for (const field of fields) comparison[field] = tolerance;
      if (tolerance >= 0) at++;
    }
  }
  return { comparison, faults };
}
