// Compiles a program that reads standard input: a CommonJS script, sloppy or strict, or an ES module.

import { isBuiltin } from "node:module";
import type { AnyNode } from "acorn";
import { CompileError } from "../../../model/errors.ts";
import type { Mode } from "../meter/mode.ts";
import { AVAILABLE_MODULES, moduleNamed } from "../stdio/available.ts";
import { assemble, checkWithEngine, type Script } from "./compile.ts";
import { featuresOf, refuseUnmetered } from "./features.ts";
import { instrument } from "./instrument.ts";
import { bindImports } from "./library.ts";
import { type Import, link } from "./link.ts";
import { Rewriter } from "./rewriter.ts";
import { parseSubmission } from "./strip-types.ts";
import { type Module, type Origin, parseModule, TOO_DEEP, walk, withoutParentheses } from "./syntax.ts";

const LIBRARY = "geojudge";

/** As Node does, it takes a file for a module only if it is no script. */
function parseEither(text: string, origin: Origin): Module {
  try {
    return parseModule(text, origin, "commonjs");
  } catch (error) {
    if (!(error instanceof CompileError) || error.message === TOO_DEEP) throw error;
    try {
      return parseModule(text, origin);
    } catch (asModule) {
      throw /'import'|'import\.meta'|'export'/.test(error.message) ? asModule : error;
    }
  }
}

const isCallOf = (node: AnyNode | null | undefined, name: string): boolean =>
  node?.type === "CallExpression" && node.callee.type === "Identifier" && node.callee.name === name;

/** After the last line, `readline()` is null on Kattis and undefined on Codeforces. A strict test shows which is meant. */
function expectsNull({ tree }: Module): boolean {
  const lines = new Set<string>();
  const tested: AnyNode[] = [];
  walk(tree, (node) => {
    if (node.type === "VariableDeclarator" || node.type === "AssignmentExpression") {
      const [target, value] = "id" in node ? [node.id, node.init] : [node.left, node.right];
      if (target.type === "Identifier" && isCallOf(value, "readline")) lines.add(target.name);
    } else if (node.type === "BinaryExpression" && (node.operator === "===" || node.operator === "!==")) {
      const sides = [node.left, node.right].map(withoutParentheses);
      if (sides.some((side) => side.type === "Literal" && side.raw === "null")) tested.push(...sides);
    }
  });
  return tested
    .map((side) => (side.type === "AssignmentExpression" ? side.right : side))
    .some((side) => isCallOf(side, "readline") || (side.type === "Identifier" && lines.has(side.name)));
}

/** Rewrites the syntax that only a real module or a trusted scope could have. Returns a run-time use of the library. */
function rewriteSyntax({ module, output, hooks }: Rewriter): AnyNode | undefined {
  let libraryUse: AnyNode | undefined;
  walk(module.tree, (node, ancestors) => {
    if (node.type === "MetaProperty" && node.meta.name === "import")
      output.update(node.start, node.end, `${hooks}scope.meta`);
    if (node.type === "ImportExpression")
      output.update(node.start, node.start + "import".length, `${hooks}scope.dynamicImport`);
    if (node.type === "WithStatement") {
      output.prependRight(node.object.start, `${hooks}guard((`).appendLeft(node.object.end, `),"${hooks}")`);
    }
    const parent = ancestors.at(-1);
    const loads = parent?.type === "ImportExpression" || isCallOf(parent, "require");
    if (loads && node.type === "Literal" && node.value === LIBRARY) libraryUse ??= node;
  });
  return libraryUse;
}

/**
 * Node's modules that the program loads, and that have no stand-in. Editors add such lines by themselves, so loading
 * one succeeds, and only calling into it fails. Inside a `try`, loading still fails, so that the fallback runs.
 */
function emptyModulesOf({ tree }: Module): string[] {
  const paths = new Set<string>();
  walk(tree, (node, ancestors) => {
    if (node.type !== "Literal" || typeof node.value !== "string" || !isBuiltin(node.value)) return;
    const parent = ancestors.at(-1);
    const loads = isCallOf(parent, "require") || (parent && "source" in parent && parent.source === node);
    const isTried = ancestors.some(({ type }) => type === "TryStatement");
    if (loads && !isTried && !moduleNamed(node.value)) paths.add(node.value);
  });
  return [...paths];
}

const whyNot = (path: string): string | undefined =>
  path === LIBRARY || isBuiltin(path) ? undefined : `Can't import "${path}". ${AVAILABLE_MODULES}.`;

function bindStandIn({ hooks }: Rewriter, { from, name, local }: Import): string {
  const path = JSON.stringify(from);
  const value = name === "*" ? `namespace(${path})` : `binding(${path},${JSON.stringify(name)})`;
  return `const ${local}=${hooks}scope.${value};`;
}

async function build(module: Module, mode: Mode, library: boolean, ours: boolean): Promise<Script> {
  const features = featuresOf(module);
  const rewriter = new Rewriter(module, mode);
  const { hooks } = rewriter;
  instrument(rewriter, features, ours);
  const libraryUse = rewriteSyntax(rewriter);
  const { imports } = link(rewriter, whyNot);
  const fromLibrary = imports.filter(({ from }) => from === LIBRARY);
  if (libraryUse) fromLibrary.push({ from: LIBRARY, name: "*", local: `${hooks}whole`, node: libraryUse });
  // In a scope of their own, so that the program may declare any of these names again. A module gets them too,
  // because TypeScript that mixes `import` with `require` runs as CommonJS on other judges.
  const commonJs = `var require=${hooks}scope.require,module=${hooks}scope.module,exports=module.exports,__filename=module.filename,__dirname="/";`;
  const emptyModules = emptyModulesOf(module);
  const prelude = [
    emptyModules.length > 0 ? `${hooks}scope.emptyModules=${JSON.stringify(emptyModules)};` : "",
    features.bigints ? `${rewriter.hook("allowBigInts")}();` : "",
    expectsNull(module) ? `${hooks}scope.afterLastLine=null;` : "",
    await bindImports(rewriter, fromLibrary, library),
    libraryUse ? `${hooks}scope.library=${hooks}whole;` : "",
    ...imports.filter(({ from }) => from !== LIBRARY).map((each) => bindStandIn(rewriter, each)),
  ].join("");
  const isModule = module.tree.sourceType === "module";
  // The last function keeps the hooks out of the program's `arguments`, and starts with its own directives.
  const body = isModule ? 'return function(){"use strict";return async function(){' : "return function(){";
  const head = `(function(${hooks},${hooks}scope,${hooks}guard){${commonJs}{${prelude}${body}`;
  return assemble(rewriter, head, isModule ? "}()}}})" : "}}})");
}

/** Compiles a submission to a stdio problem. Throws a `CompileError` for its author if it can't be run. */
export async function compileProgram(source: string, options: { mode: Mode; library: boolean }): Promise<Script> {
  const module = await parseSubmission(source, parseEither);
  refuseUnmetered(module);
  const script = await build(module, options.mode, options.library, false);
  checkWithEngine(script);
  return script;
}

/** Compiles a reference that esbuild has bundled as CommonJS. */
export function compileProgramBundle(code: string, mode: Mode): Promise<Script> {
  return build(
    parseModule(code, (line, column) => ({ line, column }), "commonjs"),
    mode,
    false,
    true,
  );
}
