import { statSync } from "node:fs";
import { basename } from "node:path";
import { readFolder } from "../archive/folder.ts";
import { ARCHIVE_LIMITS, showBytes, type Tree } from "../archive/tree.ts";
import { readZip } from "../archive/zip.ts";
import { InstalledProblems } from "../catalogue/installed.ts";
import { openDataFolder } from "../data/folder.ts";
import { type ImportReport, importProblem } from "../importing/import.ts";
import { isRefusal } from "../importing/refusal.ts";
import { type CommonOptions, print, readUserFile, showStatus, UsageError } from "./common.ts";
import { withJudge } from "./local.ts";
import { indent } from "./terminal.ts";

async function readTree(path: string): Promise<Tree> {
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) return readFolder(path);
  return readZip(readUserFile(path, ARCHIVE_LIMITS.zipBytes, showBytes(ARCHIVE_LIMITS.zipBytes)), basename(path));
}

function showImport({ id, title, format, version, state, notes, holds, failures }: ImportReport): string {
  const section = (heading: string, items: string[]): string[] =>
    items.length === 0
      ? []
      : [`${heading}\n${indent(items.map((item) => `- ${item.replaceAll("\n", "\n  ")}`).join("\n"))}`];
  const outcome =
    state === "published"
      ? `It is published. Try: geojudge judge ${id} solution.ts`
      : "It is a draft, which students don't see.";
  return [
    `Imported "${title}" as ${id}, version ${version}, from the ${format} format.\n${outcome}`,
    ...section("To publish it", [...holds, ...failures.map(({ name, message }) => `${name}: ${message}`)]),
    ...section("Notes", notes),
  ].join("\n\n");
}

export async function importPath(
  path: string,
  options: CommonOptions & { id?: string; draft?: boolean },
): Promise<void> {
  try {
    const tree = await readTree(path);
    const installed = new InstalledProblems(openDataFolder(options.data).path);
    const report = await withJudge(options, (judge) =>
      importProblem(judge, installed, tree, {
        ...options,
        by: null,
        onCheck: ({ name }) => showStatus(`Verifying: ${name}`),
      }),
    );
    print(options, report, showImport);
    process.exitCode = report.failures.length > 0 ? 1 : 0;
  } catch (error) {
    throw isRefusal(error) ? new UsageError(`Nothing was imported. ${error.message}`) : error;
  }
}
