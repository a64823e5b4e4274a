import type { Problem } from "../../../model/problem.ts";
import { type CompiledProgram, compileSolution } from "./compile.ts";
import type { Mode } from "./program.ts";
import { compileProgram } from "./stdio.ts";

/** Compiles a submission in the way that the problem's kind calls for. */
export function compileFor({ spec }: Problem, source: string, mode: Mode): Promise<CompiledProgram> {
  return (spec.kind === "stdio" ? compileProgram : compileSolution)(source, { mode, library: spec.library });
}
