import { type Problem, ProblemFormatError } from "../../model/problem.ts";
import { ArchiveError } from "../archive/tree.ts";
import { InstallError, type InstalledVersion } from "../catalogue/installed.ts";

/** A package can't become a problem. The message is for whoever imports it. */
export class ImportError extends Error {}

/** The package would take the place of what seems to be another problem. Its importer has to confirm that. */
export class DifferentProblemError extends ImportError {
  constructor({ problem: { id, spec }, state }: InstalledVersion, next: Problem) {
    const what = `${state === "published" ? "the published problem" : "the unpublished problem"} "${spec.title}"`;
    const differs =
      spec.title === next.spec.title ? "has another statement and other tests" : `is "${next.spec.title}"`;
    super(`The id "${id}" belongs to ${what}, and this package ${differs}. It may be a different problem.`);
  }
}

/** Whether the error is a fault of the package or its id, so that its message can be shown to the user. */
export const isPackageError = (error: unknown): error is Error =>
  [ArchiveError, ImportError, InstallError, ProblemFormatError].some((kind) => error instanceof kind);
