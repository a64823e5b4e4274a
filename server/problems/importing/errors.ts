import { ProblemFormatError } from "../../model/problem.ts";
import { ArchiveError } from "../archive/tree.ts";
import { InstallError } from "../catalogue/installed.ts";

/** A package can't become a problem. The message is for whoever imports it. */
export class ImportError extends Error {}

/** Whether an import failed because of what was handed in, so that the message is for whoever did. */
export const isPackageError = (error: unknown): error is Error =>
  [ArchiveError, ImportError, InstallError, ProblemFormatError].some((kind) => error instanceof kind);
