import type { Stage, Verdict } from "../model/report.ts";

export const VERDICT_NAMES: Record<Verdict, string> = {
  accepted: "Accepted",
  "wrong-answer": "Wrong answer",
  "too-slow": "Too slow",
  "time-limit": "Time limit",
  "memory-limit": "Memory limit",
  "output-limit": "Output limit",
  "runtime-error": "Runtime error",
  "compile-error": "Compile error",
  "judge-error": "Judge error",
};

export const STAGE_NAMES: Record<Stage, string> = {
  sample: "Samples",
  small: "Small tests",
  degenerate: "Degenerate tests",
  ladder: "Ladders",
  secret: "Secret tests",
};

export { counted as showCount, showNumber } from "../model/text/count.ts";
