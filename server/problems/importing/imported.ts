import type { Problem } from "../../model/problem.ts";

export type Format = "geojudge" | "legacy" | "2023-07" | "2025-09";

/** A package can't become a problem. The message is for whoever imports it. */
export class ImportError extends Error {}

/** How a package without a time limit gets one: its slowest accepted solution's time, multiplied and rounded up. */
export interface Timing {
  multiplier: number;
  resolution: number;
}

/** A package as a problem, before any of its code has run. */
export interface Imported {
  problem: Problem;
  format: Format;
  /** What was changed or left out. */
  notes: string[];
  /** Why it can only be a draft. */
  holds: string[];
  timing?: Timing;
}
