// Source in, metered script out. In a bundle of ours, the statements under esbuild's
// `// …/robust-predicates/esm/….js` comments are left unmetered. Comments in a submission mean nothing.

import vm from "node:vm";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { CompileError } from "../../../model/errors.ts";
import type { SourceLocation } from "../../../model/report.ts";
import { clip } from "../../../model/text/clip.ts";
import type { Mode } from "../meter/mode.ts";
import { type Features, featuresOf, refuseUnavailable } from "./features.ts";
import { instrument } from "./instrument.ts";
import { bindImports } from "./library.ts";
import { link } from "./link.ts";
import { exposeIfPlain } from "./plain-module.ts";
import { Rewriter, type Site } from "./rewriter.ts";
import { parseSubmission } from "./strip-types.ts";
import { parseModule, TOO_DEEP } from "./syntax.ts";

/** Source that has been rewritten to count its steps, ready for the sandbox. */
export interface Script {
  /** Its value is a `ProgramFactory`. */
  readonly code: string;
  readonly mode: Mode;
  /** What the site numbers in a profile stand for. */
  readonly sites: readonly Site[];
  /** The position in the student's source for one in `code`, if it has one. Both count from 1, as in a stack trace. */
  locate(line: number, column: number): SourceLocation | undefined;
}

/** The edited text, on lines of its own between a head and a tail. */
export function assemble({ output, module, mode, sites }: Rewriter, head: string, tail: string): Script {
  const headLines = head.split("\n").length;
  let map: TraceMap | undefined;

  function locate(line: number, column: number): SourceLocation | undefined {
    if (!(line > headLines && column > 0)) return undefined;
    if (!map) {
      const { mappings } = output.generateDecodedMap({ hires: "boundary" });
      map = new TraceMap({ version: 3, sources: ["solution"], names: [], mappings });
    }
    const needle = { line: line - headLines, column: column - 1 };
    const before = originalPositionFor(map, needle);
    const found = before.line === null ? originalPositionFor(map, { ...needle, bias: -1 }) : before;
    return found.line === null ? undefined : module.origin(found.line, found.column + 1);
  }

  return { code: `${head}\n${output}\n${tail}`, mode, sites, locate };
}

function assembleModule(rewriter: Rewriter, features: Features, imports: string, exports: string): Script {
  const bigints = features.bigints ? `${rewriter.hook("allowBigInts")}();` : "";
  // The inner function keeps the hooks out of the module's `arguments`.
  const head = `(function(${rewriter.hooks}){"use strict";return async function(){${bigints}${imports}`;
  return assemble(rewriter, head, `;${exposeIfPlain(rewriter)}return ${exports}}()})`);
}

/** V8 has limits of its own, such as on the number of arguments. This only parses the code. */
export function checkWithEngine(script: Script): void {
  try {
    new vm.Script(script.code, { filename: "solution.js" });
  } catch (error) {
    const { message, stack } = error as Error;
    if (error instanceof RangeError) throw new CompileError(TOO_DEEP);
    const line = Number(/^solution\.js:(\d+)/.exec(stack ?? "")?.[1]);
    throw new CompileError(clip(message, 300), script.locate(line, 1));
  }
}

/** Compiles a submission, in TypeScript or JavaScript. Throws a `CompileError` for its author if it can't be run. */
export async function compileSolution(source: string, options: { mode: Mode; library: boolean }): Promise<Script> {
  const module = await parseSubmission(source);
  refuseUnavailable(module);
  const features = featuresOf(module);
  const rewriter = new Rewriter(module, options.mode);
  instrument(rewriter, features, false);
  const { imports, exports } = link(rewriter);
  const script = assembleModule(rewriter, features, await bindImports(rewriter, imports, options.library), exports);
  checkWithEngine(script);
  return script;
}

/** Compiles an ES module that esbuild has bundled, unminified. Locations are those in the bundle. */
export function compileBundle(esm: string, mode: Mode): Script {
  const module = parseModule(esm, (line, column) => ({ line, column }));
  const features = featuresOf(module);
  const rewriter = new Rewriter(module, mode);
  instrument(rewriter, features, true);
  const { imports, exports } = link(rewriter);
  if (imports.length > 0) throw new CompileError("A bundle can't have imports.");
  return assembleModule(rewriter, features, "", exports);
}
