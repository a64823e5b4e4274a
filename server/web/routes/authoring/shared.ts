import { pipeline } from "node:stream/promises";
import type { Request, Response } from "express";
import { type Asset, assetOf } from "../../../model/asset.ts";
import type { Authoring } from "../../../problems/authoring/authoring.ts";
import type { Draft } from "../../../problems/authoring/drafts.ts";
import { AuthoringError } from "../../../problems/authoring/errors.ts";
import { zipOf } from "../../../problems/authoring/zip.ts";
import { isPackageError } from "../../../problems/importing/errors.ts";
import { HIDDEN_MARKER } from "../../../problems/importing/hidden-marker.ts";
import { HttpError } from "../../errors.ts";
import { idParam } from "../../request.ts";
import { userOf } from "../../session.ts";

const STATUSES = { mistake: 400, conflict: 409, busy: 429 };

/** The HTTP error to show the author. Undefined for an internal error. */
export function refusalOf(error: unknown): HttpError | undefined {
  if (error instanceof AuthoringError) return new HttpError(STATUSES[error.kind], error.message);
  return isPackageError(error) ? new HttpError(400, error.message) : undefined;
}

export function openDraft(authoring: Authoring, request: Request, response: Response): Draft {
  const draft = authoring.draftFor(userOf(response), idParam(request, "draft"));
  if (!draft) throw new HttpError(404, "You have no draft with this number.");
  return draft;
}

export async function sendZip(
  response: Response,
  id: string,
  files: ReadonlyMap<string, Asset>,
  hidden: boolean,
): Promise<void> {
  const contents = hidden ? new Map(files).set(HIDDEN_MARKER.path, assetOf(Buffer.from(HIDDEN_MARKER.text))) : files;
  await pipeline(zipOf(id, contents), response.attachment(`${id}.zip`)).catch((error) => {
    // The reader may cancel the download.
    if (error.code !== "ERR_STREAM_PREMATURE_CLOSE") throw error;
  });
}
