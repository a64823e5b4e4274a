import { existsSync, readdirSync, rmSync } from "node:fs";
import { basename, join, resolve, sep } from "node:path";
import { FILES, type Kind, kindOf, type Problem } from "../../model/problem.ts";
import { BUILT_IN_FOLDER, PACKAGE_ROOT } from "../../paths.ts";
import { ProblemVisibility } from "../../problems/authoring/visibility.ts";
import { InstalledProblems } from "../../problems/catalogue/installed.ts";
import { isProblemId, loadProblem } from "../../problems/catalogue/load.ts";
import { HIDDEN_MARKER } from "../../problems/importing/hidden-marker.ts";
import { TSCONFIG, TYPES_FOLDER, typeFiles } from "../../problems/scaffold/author-types.ts";
import { templateOf } from "../../problems/scaffold/templates.ts";
import { dataPath } from "../../store/data-folder.ts";
import { DATABASE_FILE } from "../../store/store.ts";
import { type CommonOptions, print, UsageError, writeNewFiles } from "../common.ts";
import { findProblem } from "../local-judge.ts";
import { withStore } from "../with-store.ts";

export interface NewOptions extends CommonOptions {
  kind: Kind;
  from?: string;
  types?: boolean;
}

/** An author's own tsconfig.json is kept. */
function writeTypes(folder: string, problem: Problem): void {
  rmSync(join(folder, TYPES_FOLDER), { recursive: true, force: true });
  writeNewFiles(join(folder, TYPES_FOLDER), typeFiles(kindOf(problem) === "stdio"));
  if (!existsSync(join(folder, "tsconfig.json"))) writeNewFiles(folder, [["tsconfig.json", TSCONFIG]]);
}

/** A bare id goes into the working directory, unless that is geojudge's own, which an upgrade replaces. */
function folderFor(name: string): string {
  const isInside = `${process.cwd()}${sep}`.startsWith(PACKAGE_ROOT);
  return isInside && name === basename(name) ? resolve(PACKAGE_ROOT, "..", name) : name;
}

/** Whether the site that uses this data folder keeps the problem from students. */
async function isConfidential({ id }: Problem, options: NewOptions): Promise<boolean> {
  const data = dataPath(options.data);
  if (!options.from || !existsSync(join(data, DATABASE_FILE))) return false;
  return withStore(options, (store) => new ProblemVisibility(store, new InstalledProblems(data)).isConfidential(id));
}

async function create(folder: string, options: NewOptions): Promise<Problem> {
  const id = basename(resolve(folder));
  if (!isProblemId(id)) {
    throw new UsageError(`"${id}" can't be a problem's id: use lower-case letters, digits and hyphens.`);
  }
  if (existsSync(join(BUILT_IN_FOLDER, id, FILES.spec))) {
    throw new UsageError(`"${id}" is the id of a built-in problem. Choose another, and copy it with --from ${id}.`);
  }
  if (existsSync(folder) && readdirSync(folder).some((name) => name !== ".git")) {
    throw new UsageError(`${folder} is not empty. Choose another id, or add --types to renew only its types.`);
  }
  const problem = options.from ? findProblem(options.from, options, true) : templateOf(options.kind);
  const assets = Array.from(problem.assets, ([path, { bytes }]) => [path, bytes] as const);
  const marker = (await isConfidential(problem, options)) ? [[HIDDEN_MARKER.path, HIDDEN_MARKER.text] as const] : [];
  writeNewFiles(folder, [...problem.files, ...assets, ...marker]);
  return problem;
}

const quoted = (path: string): string => (/^[\w./:\\-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`);

export async function newProblem(name: string, options: NewOptions): Promise<void> {
  const folder = folderFor(name);
  let problem: Problem;
  try {
    problem = options.types ? loadProblem(folder) : await create(folder, options);
    writeTypes(folder, problem);
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).syscall) throw error;
    throw new UsageError(`Can't write into ${folder}: ${(error as Error).message}. Give a path in place of the id.`);
  }
  const id = basename(resolve(folder));
  print(options, { id, folder: resolve(folder), kind: kindOf(problem) }, () =>
    options.types
      ? `Renewed the types in ${join(folder, TYPES_FOLDER)}.`
      : [
          `Wrote a copy of "${problem.spec.title}" in ${folder}. Start with its statement.md and problem.json.`,
          `Check it:    geojudge verify ${quoted(folder)}`,
          `Publish it:  geojudge import ${quoted(folder)}`,
        ].join("\n"),
  );
}
