import { FILES } from "../../model/problem.ts";
import { clip } from "../../model/text/clip.ts";
import type { FileTree } from "../archive/tree.ts";
import { problemFromFolder } from "../catalogue/load.ts";
import { readIcpcPackage } from "../icpc/package.ts";
import { listed } from "../icpc/package-reader.ts";
import { ImportError } from "./errors.ts";
import { HIDDEN_MARKER } from "./hidden-marker.ts";
import type { ParsedPackage } from "./parsed-package.ts";

const MAX_NOTES = 60;

/** The path of the problem's folder, with a final slash. Zips often wrap it in one or two other folders. */
function rootOf(paths: readonly string[]): string {
  const roots = paths.flatMap(
    (path) => /^((?:[^/.][^/]*\/)*?)(?:problem\.(?:json|yaml)$|data\/(?:sample|secret)\/)/.exec(path)?.[1] ?? [],
  );
  const outermost = [...new Set(roots)].filter(
    (root, _, all) => !all.some((other) => other !== root && root.startsWith(other)),
  );
  if (outermost.length === 1) return outermost[0];
  if (outermost.length > 1)
    throw new ImportError(`There are several problems here: ${listed(outermost)}. Import one at a time.`);
  throw new ImportError(
    `There is no problem here: no problem.yaml of an ICPC package, and no ${FILES.spec} of geojudge's.`,
  );
}

function idFrom(name: string): string {
  const id = name
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replace(/[^a-z0-9_-]+/g, "-")
    .slice(0, 64)
    .replace(/^[-_]+|-+$/g, "");
  if (id === "") throw new ImportError(`"${clip(name, 80)}" makes no id. Name the folder with letters and digits.`);
  return id;
}

/**
 * From a folder's or a zip's files, in geojudge's format or the ICPC's, to a problem and a report. It runs nothing and
 * writes nothing. The id is the folder's name, unless one is given.
 */
export async function readProblem(tree: FileTree, givenId?: string): Promise<ParsedPackage> {
  const root = rootOf([...tree.files.keys()]);
  const inside = [...tree.files].filter(([path]) => path.startsWith(root));
  const files = new Map(inside.map(([path, file]) => [path.slice(root.length), file]));
  const isMarkedHidden = files.delete(HIDDEN_MARKER.path);
  const name = root.split("/").at(-2) ?? tree.name;
  const id = givenId ?? idFrom(name);
  const parsed: ParsedPackage =
    files.has(FILES.spec) && !files.has("problem.yaml")
      ? { problem: problemFromFolder(id, files), format: "geojudge", notes: [], holds: [] }
      : await readIcpcPackage(id, files);
  const renamed = givenId === undefined && id !== name ? [`"${name}" can't be an id, so the id is ${id}.`] : [];
  const marked = isMarkedHidden ? [`${HIDDEN_MARKER.path} hides it from students, unless it is on show already.`] : [];
  const notes = [...renamed, ...marked, ...tree.notes, ...parsed.notes];
  const more = notes.length - MAX_NOTES;
  return {
    ...parsed,
    isMarkedHidden,
    notes: more > 1 ? [...notes.slice(0, MAX_NOTES), `There are ${more} more notes.`] : notes,
  };
}
