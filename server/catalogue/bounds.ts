import { showFormula } from "./formula.ts";
import type { Spec } from "./spec.ts";

/** Whether a part is a method of an online problem, whose bound is for one call. */
export const isMethod = (part: string): boolean => part !== "solve" && part !== "build";

/** "O(n log n)", or "build O(n), locate O(log n) a call". */
export function describeBounds({ bounds, expected }: Pick<Spec, "bounds" | "expected">): string {
  const parts = Object.entries(bounds).map(([part, formula]) => {
    const bound = `O(${showFormula(formula)})`;
    return part === "solve" ? bound : `${part} ${bound}${isMethod(part) ? " a call" : ""}`;
  });
  return `${expected ? "expected " : ""}${parts.join(", ")}`;
}
