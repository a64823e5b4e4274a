import { showFormula } from "./formula.ts";
import type { Spec } from "./spec.ts";

/** Whether a part is a method of an online problem, whose bound is for one call. */
export const isMethod = (part: string): boolean => part !== "solve" && part !== "build";

/** "O(n log n)", "build O(n), locate O(log n) a call", or for fixed tests "3 s of CPU time". */
export function describeBounds({
  bounds,
  expected,
  cpuSeconds,
}: Pick<Spec, "bounds" | "expected" | "cpuSeconds">): string {
  if (cpuSeconds !== undefined) return `${cpuSeconds} s of CPU time`;
  const parts = Object.entries(bounds).map(([part, formula]) => {
    const bound = `O(${showFormula(formula)})`;
    return part === "solve" ? bound : `${part} ${bound}${isMethod(part) ? " a call" : ""}`;
  });
  return `${expected ? "expected " : ""}${parts.join(", ")}`;
}
