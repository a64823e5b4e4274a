import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { build } from "../../../bundler.ts";
import { CompileError } from "../../../model/errors.ts";
import { clip } from "../../../model/text/clip.ts";
import { PACKAGE_ROOT } from "../../../paths.ts";
import type { Mode } from "../meter/mode.ts";
import { featuresOf } from "./features.ts";
import { instrument } from "./instrument.ts";
import { type Import, link } from "./link.ts";
import { exposeLibrary } from "./plain-module.ts";
import { Rewriter } from "./rewriter.ts";
import { locationOf, type Module, parseModule } from "./syntax.ts";

const FOLDER = join(PACKAGE_ROOT, "reference", "library");

let catalogue: Promise<{ values: string[]; types: string[] }> | undefined;
const compiled = new Map<string, Promise<string>>();

async function readCatalogue(): Promise<{ values: string[]; types: string[] }> {
  const index = await readFile(join(FOLDER, "index.ts"), "utf8");
  const listed = (pattern: RegExp): string[] =>
    [...index.matchAll(pattern)].flatMap((match) => match[1].match(/\w+/g) ?? []);
  return { values: listed(/^export \{([^}]*)\}/gm), types: listed(/^export type \{([^}]*)\}/gm) };
}

async function compileLibrary(names: string[], mode: Mode): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents: `export { ${names.join(", ")} } from "./index.ts";`, resolveDir: FOLDER },
    absWorkingDir: PACKAGE_ROOT,
    bundle: true,
    write: false,
    format: "esm",
    preserveSymlinks: true,
    tsconfigRaw: {},
    logLevel: "silent",
  });
  const module = parseModule(outputFiles[0].text, () => undefined);
  const rewriter = new Rewriter(module, mode, true);
  instrument(rewriter, featuresOf(module), true);
  const { exports } = link(rewriter);
  const name = `${rewriter.hooks}exports`;
  const tail = `;const ${name}=${exports};${exposeLibrary(rewriter, name)}return ${name}`;
  return `(function(${rewriter.hooks}){"use strict";${rewriter.output}\n${tail}})`;
}

/** Statements that bind a module's imports, with as much of the library as they need. */
export async function bindImports(rewriter: Rewriter, imports: Import[], allowed: boolean): Promise<string> {
  if (imports.length === 0) return "";
  catalogue ??= readCatalogue();
  const { values, types } = await catalogue;
  const needed = imports.filter(({ name }) => !types.includes(name));
  for (const { name, node } of needed) checkImport(rewriter.module, name, node, allowed ? values : undefined);
  if (needed.length === 0) return "";

  const names = values.filter((value) => needed.some(({ name }) => name === value || name === "*"));
  const key = `${rewriter.mode} ${names}`;
  const code = compiled.get(key) ?? compileLibrary(names, rewriter.mode);
  compiled.set(key, code);
  code.catch(() => compiled.delete(key));
  const library = `${rewriter.hooks}library`;
  const locals = needed.map(({ name, local }) => `${local}=${library}${name === "*" ? "" : `.${name}`}`);
  return `const ${library}=${await code}(${rewriter.hooks}),${locals.join(",")};`;
}

function checkImport(module: Module, name: string, node: Import["node"], values: string[] | undefined): void {
  if (values && (name === "*" || values.includes(name))) return;
  const shown = clip(name, 80);
  const message = values
    ? `"geojudge" has no export named "${shown}". It has ${values.join(", ")} and types: import them in { braces }.`
    : `This problem doesn't allow the library's code, so "${shown}" can't be imported. Its types are allowed.`;
  throw new CompileError(message, locationOf(module, node));
}
