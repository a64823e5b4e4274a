import type { Language } from "../../languages/language.ts";
import type { Problem } from "../../model/problem.ts";
import type { Presentation } from "../../model/report.ts";

export const solutionFileOf = ({ extensions }: Language): string => `solution.${extensions[0]}`;

export const sampleFileOf = ({ spec }: Problem, number: number): string =>
  `sample-${number}.${spec.kind === "stdio" ? "in" : "json"}`;

/** The files that a student starts from, by name: the starter, what an editor needs, and the samples. */
export function workspaceFiles(problem: Problem, { samples }: Presentation, language: Language): Map<string, string> {
  const isStdio = problem.spec.kind === "stdio";
  const sampleFiles = samples.flatMap(({ input, answer }, index): [string, string][] =>
    isStdio
      ? [
          [sampleFileOf(problem, index + 1), `${input.args[0]}`],
          [`sample-${index + 1}.ans`, `${answer}`],
        ]
      : [[sampleFileOf(problem, index + 1), `${JSON.stringify(input)}\n`]],
  );
  return new Map([
    [solutionFileOf(language), language.starter(problem)],
    ...language.editorFiles(problem),
    ...sampleFiles,
  ]);
}
