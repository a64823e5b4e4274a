// JavaScript, with TypeScript.

import { readFileSync } from "node:fs";
import { FILES, fileOf, hasFixedTests, type Problem } from "../../model/problem.ts";
import type { Language } from "../language.ts";
import { compileSolution, type Script } from "./compiler/compile.ts";
import { compileProgram } from "./compiler/stdio.ts";
import type { Mode } from "./meter/mode.ts";
import { METER_VERSION } from "./meter/version.ts";
import { JavaScriptProgram } from "./program.ts";
import { parser, tokensOf } from "./tokens.ts";

/** Steps that any test allows: room for tables, preallocation, and brute force below a cut-off. */
const BASE_BUDGET = 50_000_000;

/** How many times the reference's constant a solution's may be. */
const BUDGET_FACTOR = 30;

/** For a problem with fixed tests that brings no starter. */
const STDIO_STARTER = `import { readFileSync } from "node:fs";

const tokens = readFileSync(0, "utf8").trim().split(/\\s+/);
let position = 0;
const nextNumber = (): number => Number(tokens[position++]);

// Read the input with nextNumber(), and print the answer with console.log.
`;

/** Type declarations for the solvers' library, or for the stand-ins for Node's modules. */
export const declarationsOf = (name: "library" | "node"): string =>
  readFileSync(new URL(`${name}-types.txt`, import.meta.url), "utf8");

function editorFiles({ spec }: Problem): Map<string, string> {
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
    ["geojudge.d.ts", declarationsOf("library") + (spec.kind === "stdio" ? `\n${declarationsOf("node")}` : "")],
    ["tsconfig.json", `${JSON.stringify({ compilerOptions }, null, 2)}\n`],
  ]);
}

export const javascript: Language = {
  id: "javascript",
  extensions: ["ts", "js"],
  aliases: ["ts", "typescript", "js", "javascript"],
  meterVersion: METER_VERSION,
  parser,
  async compile(source, { signature, library }, pool) {
    const compile = signature.kind === "stdio" ? compileProgram : compileSolution;
    const compileAs = (mode: Mode): Promise<Script> => compile(source, { mode, library });
    return new JavaScriptProgram({ script: await compileAs("metered"), compileAs, source, signature, pool });
  },
  stepBudget: (referenceSteps) => Math.ceil(BASE_BUDGET + BUDGET_FACTOR * referenceSteps),
  // Ordinary code takes 2 to 30 ns a step, and this allows 60.
  cpuLimitMs: (stepBudget) => 2000 + stepBudget * 60e-6,
  starter: (problem) =>
    hasFixedTests(problem) && !problem.files.has(FILES.starter) ? STDIO_STARTER : fileOf(problem, "starter"),
  editorFiles,
  tokens: tokensOf,
};
