import { ProblemFormatError } from "../../model/problem.ts";
import { ArchiveError } from "../archive/tree.ts";
import { InstallError } from "../catalogue/installed.ts";
import { ImportError } from "./imported.ts";

/** Whether an import failed because of what was handed in, so that the message is for whoever did. */
export const isRefusal = (error: unknown): error is Error =>
  [ArchiveError, ImportError, InstallError, ProblemFormatError].some((kind) => error instanceof kind);
