import type { Problem } from "../model/problem.ts";
import { VERDICTS, type Verdict } from "../model/report.ts";

export interface Example {
  path: string;
  expected: Verdict;
  source: string;
}

/** The solutions filed under solutions/<verdict>/. */
export function examplesOf(problem: Problem): Example[] {
  return [...problem.files].flatMap(([path, source]) => {
    const expected = VERDICTS.find((verdict) => path.startsWith(`solutions/${verdict}/`));
    return expected && /\.[jt]s$/.test(path) ? [{ path, expected, source }] : [];
  });
}
