import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { FILES, type Problem } from "../../model/problem.ts";
import { BUILT_IN_FOLDER } from "../../paths.ts";
import { InstalledProblems } from "./installed.ts";
import { loadProblem } from "./load.ts";

/** The problems on offer: those given, and the published version of each installed one. Never a draft. */
export class Catalogue {
  readonly installed?: InstalledProblems;
  private readonly problems = new Map<string, Problem>();

  constructor(problems: Iterable<Problem>, installed?: InstalledProblems) {
    for (const problem of problems) this.problems.set(problem.id, problem);
    this.installed = installed;
  }

  list(): Problem[] {
    const ids = new Set([...this.problems.keys(), ...(this.installed?.ids() ?? [])]);
    const problems = [...ids].flatMap((id) => this.get(id) ?? []);
    return problems.sort((a, b) => a.spec.order - b.spec.order || (a.id < b.id ? -1 : 1));
  }

  get(id: string): Problem | undefined {
    return this.problems.get(id) ?? this.installed?.latest(id, "published")?.problem;
  }
}

function problemsIn(folder: string): Problem[] {
  const folders = readdirSync(folder).map((name) => join(folder, name));
  return folders.filter((path) => existsSync(join(path, FILES.spec))).map(loadProblem);
}

/** Every problem folder inside `folder`. */
export const loadCatalogue = (folder: string = BUILT_IN_FOLDER): Catalogue => new Catalogue(problemsIn(folder));

/** The built-in problems, and those installed in a data folder, now or later. */
export const openCatalogue = (dataFolder: string): Catalogue =>
  new Catalogue(problemsIn(BUILT_IN_FOLDER), new InstalledProblems(dataFolder));
