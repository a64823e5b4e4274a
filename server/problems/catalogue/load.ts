import { z } from "zod";
import { type Asset, isAssetPath } from "../../model/asset.ts";
import { parseFormula } from "../../model/formula.ts";
import { FILES, type Problem, ProblemFormatError } from "../../model/problem.ts";
import { type Spec, specSchema } from "../../model/spec.ts";
import { decodeText, normalizeText } from "../../model/text/decode.ts";
import { readFolder } from "../archive/folder.ts";
import { ArchiveError } from "../archive/tree.ts";

/** All of a problem's code and prose is held in memory for as long as it is on offer. */
export const MAX_TEXT_CHARS = 16 * 1024 * 1024;

export const isProblemId = (id: string): boolean => /^[a-z0-9][a-z0-9_-]{0,63}$/.test(id);

function checkBounds({ kind, bounds, cpuSeconds, compare, groups, outputMb }: Spec): void {
  const parts = Object.keys(bounds);
  if (cpuSeconds !== undefined) {
    if (kind === "stdio" && parts.length === 0) return;
    throw new Error('"cpuSeconds" is for fixed tests. It needs "kind": "stdio", and takes the place of "bounds".');
  }
  if (compare || groups || outputMb) {
    throw new Error('"compare", "groups" and "outputMb" are for fixed tests, which need "cpuSeconds".');
  }
  if (kind === "stdio" && parts.join() !== "solve") {
    throw new Error('A stdio problem needs "bounds" with "solve" alone, or else fixed tests and "cpuSeconds".');
  }
  if (parts.includes("solve") ? parts.length > 1 : !parts.includes("build")) {
    throw new Error('"bounds" needs either "solve" alone, or "build" and one entry for each method.');
  }
  for (const formula of Object.values(bounds)) parseFormula(formula);
}

function parseSpec(text: string): Spec {
  const parsed = specSchema.safeParse(JSON.parse(text));
  if (!parsed.success) throw new Error(z.prettifyError(parsed.error));
  checkBounds(parsed.data);
  return parsed.data;
}

export function problemFromFiles(
  id: string,
  files: ReadonlyMap<string, string>,
  assets: ReadonlyMap<string, Asset> = new Map(),
): Problem {
  if (!isProblemId(id)) {
    throw new ProblemFormatError(`"${id}" can't be a problem's id: use lower-case letters, digits and hyphens.`);
  }
  const spec = files.get(FILES.spec);
  if (spec === undefined) throw new ProblemFormatError(`${id} has no ${FILES.spec}.`);
  if ([...files.values()].reduce((sum, text) => sum + text.length, 0) > MAX_TEXT_CHARS) {
    throw new ProblemFormatError(`${id} has more than ${MAX_TEXT_CHARS / 1024 ** 2} MiB of code and Markdown.`);
  }
  try {
    return { id, spec: parseSpec(spec), files, assets };
  } catch (error) {
    throw new ProblemFormatError(`${id}/${FILES.spec}: ${(error as Error).message}`);
  }
}

/** A problem from its folder's files. Dot files and files of unknown types are ignored. */
export function problemFromFolder(id: string, folder: ReadonlyMap<string, Asset>): Problem {
  const files = new Map<string, string>();
  const assets = new Map<string, Asset>();
  for (const [path, file] of folder) {
    if (/(^|\/)\./.test(path)) continue;
    if (isAssetPath(path)) assets.set(path, file);
    else if (/\.(ts|js|json|md)$/.test(path)) files.set(path, normalizeText(decodeText(file.bytes)));
  }
  return problemFromFiles(id, files, assets);
}

/** Reads a problem's folder, whose name is its id. */
export function loadProblem(folder: string): Problem {
  try {
    const { name, files } = readFolder(folder);
    return problemFromFolder(name, files);
  } catch (error) {
    throw error instanceof ArchiveError ? new ProblemFormatError(error.message) : error;
  }
}
