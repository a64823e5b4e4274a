import type { Stage, Verdict } from "../judge/report.ts";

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

const WHOLE = new Intl.NumberFormat("en", { maximumFractionDigits: 0 });

export const showNumber = (value: number): string => WHOLE.format(value);

export const showCount = (count: number, noun: string): string =>
  `${showNumber(count)} ${noun}${count === 1 ? "" : "s"}`;
