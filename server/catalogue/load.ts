import { readdirSync, readFileSync } from "node:fs";
import { basename, join, relative, resolve, sep } from "node:path";
import { z } from "zod";
import { decodeText, normalizeText } from "../text/decode.ts";
import { parseFormula } from "./formula.ts";
import { FILES, type Problem, ProblemFormatError } from "./problem.ts";
import { type Spec, specSchema } from "./spec.ts";

function parseSpec(text: string): Spec {
  const parsed = specSchema.safeParse(JSON.parse(text));
  if (!parsed.success) throw new Error(z.prettifyError(parsed.error));
  const parts = Object.keys(parsed.data.bounds);
  if (parts.includes("solve") ? parts.length > 1 : !parts.includes("build")) {
    throw new Error('"bounds" needs either "solve" alone, or "build" and one entry for each method.');
  }
  for (const formula of Object.values(parsed.data.bounds)) parseFormula(formula);
  return parsed.data;
}

export function problemFromFiles(id: string, files: ReadonlyMap<string, string>): Problem {
  if (!/^[a-z0-9][a-z0-9_-]{0,63}$/.test(id)) {
    throw new ProblemFormatError(`"${id}" can't be a problem's id: use lower-case letters, digits and hyphens.`);
  }
  const spec = files.get(FILES.spec);
  if (spec === undefined) throw new ProblemFormatError(`${id} has no ${FILES.spec}.`);
  try {
    return { id, spec: parseSpec(spec), files };
  } catch (error) {
    throw new ProblemFormatError(`${id}/${FILES.spec}: ${(error as Error).message}`);
  }
}

function readFolder(root: string, folder = root, files = new Map<string, string>()): Map<string, string> {
  const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  for (const entry of entries) {
    if (entry.name.startsWith(".") || entry.name === "node_modules") continue;
    const path = join(folder, entry.name);
    if (entry.isDirectory()) readFolder(root, path, files);
    else if (entry.isFile() && /\.(ts|js|json|md)$/.test(entry.name)) {
      files.set(relative(root, path).replaceAll(sep, "/"), normalizeText(decodeText(readFileSync(path))));
    }
  }
  return files;
}

/** Reads a problem's folder, whose name is its id. */
export function loadProblem(folder: string): Problem {
  return problemFromFiles(basename(resolve(folder)), readFolder(folder));
}
