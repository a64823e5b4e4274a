// The tasks that a `TaskProcess` can run. Arguments and results are copied between the processes by structured clone.

import type { Judge } from "../../judge/judge.ts";
import { hashOf } from "../../model/hash.ts";
import type { Problem } from "../../model/problem.ts";
import { readFolder } from "../archive/folder.ts";
import type { InstalledProblems } from "../catalogue/installed.ts";
import { DifferentProblemError } from "../importing/errors.ts";
import { type ImportReport, importProblem } from "../importing/import.ts";
import { type Check, verify } from "../verify/verify.ts";
import { type Page, previewInputs, previewPage } from "./preview.ts";

/** A check has started, or has ended. */
export type Progress = { started: string } | { check: Check };

export interface TaskContext {
  judge: Judge;
  installed: InstalledProblems;
  onProgress(progress: Progress): void;
}

export const TASKS = {
  verify: ({ judge, onProgress }: TaskContext, problem: Problem) =>
    verify(judge, problem, {
      onStart: (started) => onProgress({ started }),
      onCheck: (check) => onProgress({ check }),
    }),

  page: ({ judge }: TaskContext, problem: Problem, page: Page) => previewPage(judge, problem, page),

  inputs: ({ judge }: TaskContext, problem: Problem, seed: string) => previewInputs(judge, problem, seed),

  /** Imports a folder as the operator's, unless its contents still have the given digest. */
  async load(
    { judge, installed }: TaskContext,
    folder: string,
    { digest: known, replace }: { digest?: string; replace: boolean },
  ): Promise<{ digest: string; report?: ImportReport }> {
    const tree = readFolder(folder);
    const digest = hashOf(Array.from(tree.files, ([path, { sha256 }]) => [path, sha256]));
    if (digest === known) return { digest };
    if (installed.latest(tree.name)?.owner) {
      throw new Error(`"${tree.name}" is the id of an instructor's problem. Rename the folder.`);
    }
    try {
      return { digest, report: await importProblem(judge, installed, tree, { id: tree.name, by: null, replace }) };
    } catch (error) {
      if (!(error instanceof DifferentProblemError)) throw error;
      throw new Error(`${error.message} Rename the folder, or import it once with geojudge import --replace.`);
    }
  },
};

export type Tasks = typeof TASKS;
