import { readFileSync } from "node:fs";
import { fileOf, type Problem } from "../../model/problem.ts";
import type { Presentation } from "../../model/report.ts";

export const SOLUTION_FILE = "solution.ts";

export const sampleFileOf = ({ spec }: Problem, number: number): string =>
  `sample-${number}.${spec.kind === "stdio" ? "in" : "json"}`;

const json = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

/** The files that let a student's own editor complete and check a solution, by name. */
export function workspaceFiles(problem: Problem, { samples }: Presentation): Map<string, string> {
  const compilerOptions = {
    target: "esnext",
    module: "esnext",
    moduleResolution: "bundler",
    lib: ["esnext"],
    types: [],
    strict: true,
    noEmit: true,
    allowJs: true,
  };
  const isStdio = problem.spec.kind === "stdio";
  const types = (name: string): string => readFileSync(new URL(name, import.meta.url), "utf8");
  const sampleFiles = samples.flatMap(({ input, answer }, index): [string, string][] =>
    isStdio
      ? [
          [sampleFileOf(problem, index + 1), `${input.args[0]}`],
          [`sample-${index + 1}.ans`, `${answer}`],
        ]
      : [[sampleFileOf(problem, index + 1), `${JSON.stringify(input)}\n`]],
  );
  return new Map([
    [SOLUTION_FILE, fileOf(problem, "starter")],
    ["geojudge.d.ts", types("library-types.txt") + (isStdio ? `\n${types("node-types.txt")}` : "")],
    ["tsconfig.json", json({ compilerOptions })],
    ...sampleFiles,
  ]);
}
