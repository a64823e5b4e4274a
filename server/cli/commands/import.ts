import { statSync } from "node:fs";
import { withScratchFolder } from "../../problems/archive/disk.ts";
import { readFolder } from "../../problems/archive/folder.ts";
import { ARCHIVE_LIMITS, type FileTree, showBytes } from "../../problems/archive/tree.ts";
import { readZip } from "../../problems/archive/zip.ts";
import { ProblemVisibility, type Visibility } from "../../problems/authoring/visibility.ts";
import { InstalledProblems } from "../../problems/catalogue/installed.ts";
import { DifferentProblemError, isPackageError } from "../../problems/importing/errors.ts";
import { type ImportReport, importProblem } from "../../problems/importing/import.ts";
import { openDataFolder } from "../../store/data-folder.ts";
import type { Store } from "../../store/store.ts";
import { type CommonOptions, checkUserFile, print, showStatus, UsageError } from "../common.ts";
import { withJudge } from "../local-judge.ts";
import { indent } from "../terminal.ts";
import { withStore } from "../with-store.ts";

function withTree<T>(path: string, dataFolder: string, work: (tree: FileTree) => Promise<T>): Promise<T> {
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) return work(readFolder(path));
  checkUserFile(path, ARCHIVE_LIMITS.zipBytes, showBytes(ARCHIVE_LIMITS.zipBytes));
  return withScratchFolder(dataFolder, async (scratch) => work(await readZip(path, scratch)));
}

const KEPT_FROM_STUDENTS: Readonly<Record<Visibility, string>> = {
  public: "",
  hidden: ", and hidden from students",
  secret: ", and secret from all but the courses that set it",
  withdrawn: ", but the problem is withdrawn",
};

function outcomeOf({ id, state }: ImportReport, visibility: ProblemVisibility): string {
  if (state === "draft")
    return `It is a draft, which students don't see. The site keeps this report at /versions/${id}.`;
  return `It is published${KEPT_FROM_STUDENTS[visibility.of(id)]}. Try: geojudge judge ${id} solution.ts`;
}

function showImport(report: ImportReport, visibility: ProblemVisibility): string {
  const { id, title, format, version, notes, holds, failures } = report;
  const section = (heading: string, items: string[]): string[] =>
    items.length === 0
      ? []
      : [`${heading}\n${indent(items.map((item) => `- ${item.replaceAll("\n", "\n  ")}`).join("\n"))}`];
  return [
    `Imported "${title}" as ${id}, version ${version}, from the ${format} format.\n${outcomeOf(report, visibility)}`,
    ...section("To publish it", [...holds, ...failures.map(({ name, message }) => `${name}: ${message}`)]),
    ...section("Notes", notes),
  ].join("\n\n");
}

function ownerNamed({ users }: Store, name: string): number {
  const user = users.named(name);
  if (!user || user.role === "student") throw new UsageError(`No instructor has the user name "${name}".`);
  return user.id;
}

export async function importPath(
  path: string,
  options: CommonOptions & { id?: string; draft?: boolean; hidden?: boolean; replace?: boolean; owner?: string },
): Promise<void> {
  try {
    const dataFolder = openDataFolder(options.data).path;
    const installed = new InstalledProblems(dataFolder);
    await withStore(options, async (store) => {
      const visibility = new ProblemVisibility(store, installed);
      const by = options.owner === undefined ? null : ownerNamed(store, options.owner);
      const report = await withTree(path, dataFolder, (tree) =>
        withJudge(options, (judge) =>
          importProblem(judge, installed, tree, {
            ...options,
            by,
            checkCanHide: (id) => visibility.checkCanHide(id),
            onCheck: ({ name }) => showStatus(`Verifying: ${name}`),
          }),
        ),
      );
      print(options, report, () => showImport(report, visibility));
      process.exitCode = report.failures.length > 0 ? 1 : 0;
    });
  } catch (error) {
    const advice = error instanceof DifferentProblemError ? " Choose another id with --id, or add --replace." : "";
    throw isPackageError(error) ? new UsageError(`Nothing was imported. ${error.message}${advice}`) : error;
  }
}
