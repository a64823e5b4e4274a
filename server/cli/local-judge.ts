// What the commands that judge on this machine share.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { Judge } from "../judge/judge.ts";
import type { Language } from "../languages/language.ts";
import { languageById, languageOfFile } from "../languages/languages.ts";
import { FILES, type Problem } from "../model/problem.ts";
import { MAX_SOURCE_BYTES, readSource } from "../model/text/source.ts";
import { BUILT_IN_FOLDER } from "../paths.ts";
import { type Catalogue, openCatalogue } from "../problems/catalogue/catalogue.ts";
import { InstalledProblems } from "../problems/catalogue/installed.ts";
import { loadProblem } from "../problems/catalogue/load.ts";
import { openDataFolder } from "../store/data-folder.ts";
import { type CommonOptions, printable, readUserFile, showStatus, UsageError } from "./common.ts";

export const catalogueOf = (options: CommonOptions): Catalogue => openCatalogue(openDataFolder(options.data).path);

/**
 * A problem by its id, or by the path of its folder. A folder in the working directory comes before an installed
 * problem of its name, since it is what its author is editing. With `drafts`, an installed problem's newest version counts.
 */
export function findProblem(name: string, options: CommonOptions = {}, drafts = false): Problem {
  const folders = /^[\w-]+$/.test(name) ? [join(BUILT_IN_FOLDER, name), name] : [name];
  const folder = folders.find((path) => existsSync(join(path, FILES.spec)));
  if (folder) return loadProblem(folder);
  const installed = new InstalledProblems(openDataFolder(options.data).path);
  const installation = installed.latest(name, drafts ? undefined : "published");
  if (installation) return installation.problem;
  if (installed.latest(name)) {
    throw new UsageError(`${name} is only a draft. Mend what its import reported, and import it again.`);
  }
  if (existsSync(join(name, "problem.yaml"))) {
    throw new UsageError(`${name} is an ICPC package. Bring it in first: geojudge import ${name}`);
  }
  if (existsSync(name)) throw new UsageError(`${name} is not a problem's folder: it has no ${FILES.spec}.`);
  const words = name
    .toLowerCase()
    .split(/[^a-z0-9]+/)
    .filter((word) => word.length > 2);
  const similar = catalogueOf(options)
    .list()
    .filter(({ id }) => words.some((word) => id.includes(word)));
  const hint =
    similar.length > 0
      ? `Did you mean ${similar
          .slice(0, 4)
          .map(({ id }) => id)
          .join(" or ")}? `
      : "";
  throw new UsageError(`There is no problem "${name}". ${hint}"geojudge problems" lists them.`);
}

export function readSourceFile(path: string): string {
  return readSource(readUserFile(path, 4 * MAX_SOURCE_BYTES + 4, `${MAX_SOURCE_BYTES / 1024} KiB`));
}

/** The language that `--language` names, or else that of the file's extension, or else the default. */
export const languageFor = (path: string | undefined, { language }: { language?: string }): Language =>
  languageById(language ?? languageOfFile(path ?? "")?.id);

export async function withJudge<T>(options: CommonOptions, work: (judge: Judge) => Promise<T>): Promise<T> {
  const { salt, cacheFolder } = openDataFolder(options.data);
  const onError = (error: Error, { id }: Problem): void => console.error(printable(`${id}: ${error.message}`));
  const judge = new Judge({ salt, cacheFolder, onError });
  try {
    return await work(judge);
  } finally {
    showStatus("");
    await judge.close();
  }
}
