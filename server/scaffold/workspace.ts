import { readFileSync } from "node:fs";
import { fileOf, type Problem } from "../catalogue/problem.ts";
import type { Presentation } from "../judge/report.ts";

export const SOLUTION_FILE = "solution.ts";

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
  return new Map([
    [SOLUTION_FILE, fileOf(problem, "starter")],
    ["geojudge.d.ts", readFileSync(new URL("library-types.txt", import.meta.url), "utf8")],
    ["tsconfig.json", json({ compilerOptions })],
    ...samples.map(({ input }, index): [string, string] => [`sample-${index + 1}.json`, `${JSON.stringify(input)}\n`]),
  ]);
}
