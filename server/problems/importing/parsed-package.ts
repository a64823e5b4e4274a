import type { Problem } from "../../model/problem.ts";

export type Format = "geojudge" | "legacy" | "2023-07" | "2025-09";

/** How a package without a time limit gets one: its slowest accepted solution's time, multiplied and rounded up. */
export interface TimeLimitRule {
  multiplier: number;
  resolution: number;
}

/** A package as a problem, before any of its code has run. */
export interface ParsedPackage {
  problem: Problem;
  format: Format;
  /** What was changed or left out. */
  notes: string[];
  /** Reasons to keep it unpublished, such as an embargo or a missing checker. */
  holds: string[];
  timing?: TimeLimitRule;
  /** Whether it holds the `HIDDEN_MARKER`. */
  isMarkedHidden?: boolean;
}
