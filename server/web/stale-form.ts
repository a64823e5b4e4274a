// Keeps a form that was left open from undoing what someone else has saved since. The form carries the values that were
// stored when it was opened, in the hidden field that the `originalValues` template helper makes.
import type { Request, Response } from "express";
import { z } from "zod";
import { ClassroomError } from "../classroom/errors.ts";
import type { Fields } from "../classroom/terms-form.ts";
import { HttpError } from "./errors.ts";
import { field, fields } from "./request.ts";

export const ORIGINAL_FIELD = "original";

/** One field that was changed while the form was open. */
interface Change {
  label: string;
  before: string;
  now: string;
  /** What the user typed, if they changed the same field to something else. */
  yours?: string;
}

const originalSchema = z.record(z.string(), z.string());

function parseOriginal(text: string): Fields {
  try {
    return originalSchema.parse(JSON.parse(text));
  } catch {
    throw new HttpError(400, `The form's "${ORIGINAL_FIELD}" field is damaged. Open the page again.`);
  }
}

/** A browser leaves out an unticked box, and sends line breaks as CRLF. */
const textIn = (values: Fields, name: string): string => (values[name] ?? "").replaceAll("\r\n", "\n").trim();

/** `other` is what the value is compared with, which tells an unticked box from an empty field. */
function describe(value: string, other: string): string {
  if (value === "") return other === "on" ? "not ticked" : "empty";
  return value === "on" ? "ticked" : value.replace(/^(\d{4}-\d\d-\d\d)T(?=\d\d:\d\d$)/, "$1 ");
}

/**
 * Throws if saving the form would overwrite a change made since it was opened. `handleForm` then shows the form again with
 * a list of the changes, the stored values in the fields that the user left alone, and the user's own in the rest.
 * A post without original values, as from a script, is never refused.
 *
 * `stored` has the form's values as they are now, and `labels` their names for the user.
 */
export function refuseStaleForm(
  request: Request,
  response: Response,
  stored: Fields,
  labels: Fields,
  typed: Fields = fields(request),
): void {
  if (field(request, ORIGINAL_FIELD) === "") return;
  const original = parseOriginal(field(request, ORIGINAL_FIELD));
  const merged = { ...typed };
  const changes: Change[] = [];
  for (const [name, label = name] of Object.entries(labels)) {
    const [before, now, yours] = [original, stored, typed].map((values) => textIn(values, name));
    if (now === before || now === yours) continue;
    const edited = name in typed && yours !== before;
    if (!edited) merged[name] = now;
    if (!edited && now === "") delete merged[name];
    changes.push({
      label,
      before: describe(before, now),
      now: describe(now, before),
      yours: edited ? describe(yours, now) : undefined,
    });
  }
  if (changes.length === 0) return;
  request.body = merged;
  response.locals.staleChanges = changes;
  throw new ClassroomError("Nothing was saved, because this was changed while you had the page open.");
}
