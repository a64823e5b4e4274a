// Saves of a solution's draft that the server has not confirmed. They wait in this browser's storage, one list for each
// tab, and any later page of the same user sends them on.
import type { DraftSave, DraftVersion } from "../../../model/solution-draft.ts";
import { randomKey } from "../form-key.ts";
import { Refusal, sendInBackground } from "../http.ts";
import { StoredText } from "../storage.ts";

const UNSENT = "unsent-";

/** Stands for the tab in the key of a guest's text, which must be found again after a reload. */
export const GUEST_TAB = "guest";

/** The kind under which earlier releases kept the draft itself, as plain text. */
const OLD_DRAFT = "source";

/** A save in storage. One from an earlier release has no language, and the server gives it the default. */
export type UnsentSave = Omit<DraftSave, "language"> & { language?: string };

export const unsentOfTab = (tab: string, problem: string, user: string): StoredText =>
  new StoredText(`${UNSENT}${tab}`, problem, user);

/** Of one problem, or of all. */
export const allUnsent = (user: string, problem?: string): StoredText[] =>
  StoredText.allOf(user).filter(
    (stored) =>
      (stored.kind.startsWith(UNSENT) || stored.kind === OLD_DRAFT) && stored.problem === (problem ?? stored.problem),
  );

export function savesIn(stored: StoredText): UnsentSave[] {
  const text = stored.load();
  if (text === undefined) return [];
  if (stored.kind !== OLD_DRAFT) return JSON.parse(text);
  // The empty base keeps it from displacing a draft that is on the server. Each browser may have one, so each gets its own tab name.
  return [{ text, base: "", tab: randomKey(), sequence: 0, replaces: true }];
}

/** Returns the draft that is current afterwards. */
export const sendSave = (problem: string, save: UnsentSave, csrf: string): Promise<DraftVersion> =>
  sendInBackground(`/problems/${problem}/draft`, save, csrf);

/** Whether the server will never take this save, as when its text is too large. */
export const isUnsavable = (error: unknown): boolean => error instanceof Refusal && [400, 413].includes(error.status);

/** Sends what other pages left. Whatever can't be sent stays for the next page. */
export async function sendUnsent(lists: StoredText[], csrf: string): Promise<void> {
  for (const stored of lists) {
    const [before, saves] = [stored.load(), savesIn(stored)];
    try {
      for (const save of saves) {
        await sendSave(stored.problem, save, csrf).catch((error) => {
          if (!isUnsavable(error) || save === saves.at(-1)) throw error;
        });
      }
      // Its tab may still be open, and have added to it meanwhile.
      if (stored.load() === before) stored.save(undefined);
    } catch {
      // It stays in storage.
    }
  }
}
