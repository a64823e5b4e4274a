import type { Language } from "../languages/language.ts";
import { languageOfFile } from "../languages/languages.ts";
import type { Problem } from "../model/problem.ts";
import { VERDICTS, type Verdict } from "../model/report.ts";

export interface Example {
  path: string;
  expected: Verdict;
  source: string;
  language: Language;
}

/** The solutions filed under solutions/<verdict>/. */
export function examplesOf(problem: Problem): Example[] {
  return [...problem.files].flatMap(([path, source]) => {
    const expected = VERDICTS.find((verdict) => path.startsWith(`solutions/${verdict}/`));
    const language = languageOfFile(path);
    return expected && language ? [{ path, expected, source, language }] : [];
  });
}

export const acceptedExamplesOf = (problem: Problem): Example[] =>
  examplesOf(problem).filter(({ expected }) => expected === "accepted");
