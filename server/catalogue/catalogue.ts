import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../paths.ts";
import { loadProblem } from "./load.ts";
import { FILES, type Problem } from "./problem.ts";

export const BUILT_IN_FOLDER = join(PACKAGE_ROOT, "problems");

/** The problems on offer. */
export class Catalogue {
  private readonly problems = new Map<string, Problem>();

  constructor(problems: Iterable<Problem>) {
    for (const problem of problems) this.problems.set(problem.id, problem);
  }

  list(): Problem[] {
    return [...this.problems.values()].sort((a, b) => a.spec.order - b.spec.order || (a.id < b.id ? -1 : 1));
  }

  get(id: string): Problem | undefined {
    return this.problems.get(id);
  }
}

/** Every problem folder inside `folder`. */
export function loadCatalogue(folder: string = BUILT_IN_FOLDER): Catalogue {
  const folders = readdirSync(folder).map((name) => join(folder, name));
  return new Catalogue(folders.filter((path) => existsSync(join(path, FILES.spec))).map(loadProblem));
}
