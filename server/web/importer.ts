import { createWriteStream } from "node:fs";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import type { Request } from "express";
import pLimit from "p-limit";
import type { Judge } from "../judge/judge.ts";
import { startOf } from "../model/text/clip.ts";
import { withScratchFolder } from "../problems/archive/disk.ts";
import { ARCHIVE_LIMITS, showBytes } from "../problems/archive/tree.ts";
import type { ProblemVisibility } from "../problems/authoring/visibility.ts";
import type { InstalledProblems, InstalledVersion } from "../problems/catalogue/installed.ts";
import type { ImportOptions, ImportReport } from "../problems/importing/import.ts";
import type { User } from "../store/users.ts";
import { HttpError } from "./errors.ts";
import { query } from "./request.ts";

async function saveBody(request: Request, file: string): Promise<void> {
  const length = Number(request.get("Content-Length"));
  if (!(length > 0)) throw new HttpError(400, "The file is empty. Choose a zip.");
  if (length > ARCHIVE_LIMITS.zipBytes) {
    throw new HttpError(413, `The zip is over the limit of ${showBytes(ARCHIVE_LIMITS.zipBytes)}.`);
  }
  // If the disk is full, the request must stay open for the reply that says so.
  await pipeline(request.iterator({ destroyOnReturn: false }), createWriteStream(file));
}

/** The form's fields, which come in the query. Without `hidden`, an earlier draft's choice stands. */
export const importChoicesIn = (request: Request): Pick<ImportOptions, "id" | "draft" | "hidden" | "replace"> => ({
  id: query(request, "id").trim() || undefined,
  draft: query(request, "draft") !== "",
  hidden: query(request, "hidden") !== "" || undefined,
  replace: query(request, "replace") !== "",
});

/** Imports uploaded zips, one at a time, since each may unpack to hundreds of megabytes. */
export class Importer {
  /** Uploads and drafts take turns here to be verified. */
  readonly limit = pLimit(1);
  readonly #judge: Judge;
  readonly #installed: InstalledProblems;
  readonly #visibility: ProblemVisibility;
  readonly #dataFolder: string;
  #busy = false;

  constructor(judge: Judge, installed: InstalledProblems, visibility: ProblemVisibility, dataFolder: string) {
    this.#dataFolder = dataFolder;
    this.#visibility = visibility;
    this.#judge = judge;
    this.#installed = installed;
  }

  /** The newest version of each problem that the user may replace. */
  listFor({ id, role }: User): (InstalledVersion & { onOffer: boolean })[] {
    const all = this.#installed.ids().flatMap((each) => this.#installed.latest(each) ?? []);
    return all
      .filter(({ owner }) => owner === id || role === "admin")
      .map((each) => ({ ...each, onOffer: this.#installed.latest(each.problem.id, "published") !== undefined }));
  }

  /** The request's body is the zip, and its query holds the rest of the form. */
  async import(user: User, request: Request): Promise<ImportReport> {
    // Few servers ever import, so the others don't load the readers.
    const [{ readZip }, { importProblem }, { DifferentProblemError, isPackageError }] = await Promise.all([
      import("../problems/archive/zip.ts"),
      import("../problems/importing/import.ts"),
      import("../problems/importing/errors.ts"),
    ]);
    if (this.#busy) throw new HttpError(429, "Another import is under way. Try again in a minute.");
    this.#busy = true;
    try {
      const options: ImportOptions = {
        ...importChoicesIn(request),
        checkCanHide: (id) => this.#visibility.checkCanHide(id),
        by: user.id,
        anyOwner: user.role === "admin",
      };
      return await withScratchFolder(this.#dataFolder, async (scratch) => {
        const file = join(scratch, "upload.zip");
        await saveBody(request, file);
        const tree = await readZip(file, scratch, { filename: startOf(query(request, "name"), 200) || undefined });
        return this.limit(() => importProblem(this.#judge, this.#installed, tree, options));
      });
    } catch (error) {
      const status = error instanceof DifferentProblemError ? 409 : 400;
      throw isPackageError(error) ? new HttpError(status, `Nothing was imported. ${error.message}`) : error;
    } finally {
      this.#busy = false;
    }
  }
}
