import { existsSync } from "node:fs";
import { join } from "node:path";
import { DEFAULT_LANGUAGE } from "../../languages/languages.ts";
import { sampleFileOf, solutionFileOf, workspaceFiles } from "../../problems/scaffold/workspace.ts";
import { type CommonOptions, print, UsageError, writeNewFiles } from "../common.ts";
import { findProblem, withJudge } from "../local-judge.ts";

/** Writes what is missing and never replaces a file, so running it again loses no work. */
export async function initWorkspace(name: string, given: string | undefined, options: CommonOptions): Promise<void> {
  const problem = findProblem(name, options);
  const folder = given ?? problem.id;
  const files = workspaceFiles(problem, await withJudge(options, (judge) => judge.present(problem)), DEFAULT_LANGUAGE);
  const kept = [...files.keys()].filter((file) => existsSync(join(folder, file)));
  const written = [...files.keys()].filter((file) => !kept.includes(file));
  try {
    writeNewFiles(
      folder,
      [...files].filter(([file]) => written.includes(file)),
    );
  } catch (error) {
    throw new UsageError(`Can't write into ${folder}: ${(error as Error).message}`);
  }
  const solution = join(folder, solutionFileOf(DEFAULT_LANGUAGE));
  print(options, { folder, written, kept }, () =>
    [
      ...(written.length > 0 ? [`Wrote ${written.join(", ")} in ${folder}.`] : []),
      ...(kept.length > 0 ? [`Kept your ${kept.join(", ")}.`] : []),
      `Try a sample:  geojudge run ${name} ${solution} --input ${join(folder, sampleFileOf(problem, 1))}`,
      `Judge it:      geojudge judge ${name} ${solution}`,
    ].join("\n"),
  );
}
