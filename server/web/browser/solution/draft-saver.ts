import type { DraftVersion } from "../../../model/solution-draft.ts";
import type { Source } from "../../../model/text/source.ts";
import { randomKey } from "../form-key.ts";
import type { StoredText } from "../storage.ts";
import type { WorkbenchData } from "../workbench-data.ts";
import { GUEST_TAB, isUnsavable, savesIn, sendSave, type UnsentSave, unsentOfTab } from "./unsent-drafts.ts";

const SAVE_MS = 1500;
const RETRY_MS = 5000;

export interface SaverEvents {
  onWaiting(isKeptInBrowser: boolean): void;
  /** Called once the server has all that was typed. `current` differs from it if another tab has saved a newer draft. */
  onSaved(current: DraftVersion): void;
  onFailure(message: string, isKeptInBrowser: boolean): void;
}

/** Whether an edit removes 200 characters or half the text, as pasting over everything does. */
function removesMuch(before: string, after: string): boolean {
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === after[head]) head++;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return before.length - head - tail >= Math.min(200, Math.max(8, before.length / 2));
}

export const isSameSource = (a: Source, b: Source): boolean => a.text === b.text && a.language === b.language;

/** Keeps an editor's text: in the browser at once, and on the server soon after. A guest's stays in the tab. */
export class DraftSaver {
  /** The text that was last given to be saved, or that came from the server. */
  source: Source;
  readonly #data: WorkbenchData;
  readonly #csrf: string;
  readonly #events: SaverEvents;
  readonly #tab = randomKey();
  readonly #stored: StoredText;
  #unsent: UnsentSave[] = [];
  #sequence = 0;
  /** The last save, until it is first sent. Further typing goes into it. */
  #open?: UnsentSave;
  #sending: Promise<void>;
  #timer?: ReturnType<typeof setTimeout>;

  /** Nothing is sent before `ready` settles. */
  constructor(data: WorkbenchData, csrf: string, source: Source, ready: Promise<void>, events: SaverEvents) {
    this.source = source;
    this.#data = data;
    this.#csrf = csrf;
    this.#events = events;
    this.#sending = ready;
    this.#stored = unsentOfTab(data.user ? this.#tab : GUEST_TAB, data.problem, data.user ?? "");
  }

  get hasUnsent(): boolean {
    return this.#unsent.length > 0;
  }

  /** Takes over the saves that an earlier page left unsent, and that led to this editor's text. */
  takeOver(earlier: StoredText): void {
    this.#unsent = savesIn(earlier);
    if (this.#store()) earlier.save(undefined);
    void this.flush();
  }

  noteTyping(text: string): void {
    const before = this.source.text;
    if (text !== before) this.#add({ ...this.source, text }, before, removesMuch(before, text));
  }

  /** The text before it stays in the history. */
  replace(source: Source): void {
    this.#add(source, this.source.text, true);
    void this.flush();
  }

  /** Makes this tab's text the draft, whatever another tab has saved. */
  overrule(): void {
    this.#add(this.source, undefined, true);
    void this.flush();
  }

  /** Sends what is waiting now. It never rejects: a failure is reported, and tried again. */
  flush(): Promise<void> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#sending = this.#sending.then(() => this.#send());
    return this.#sending;
  }

  #add(source: Source, base: string | undefined, replaces: boolean): void {
    this.source = source;
    const { text, language } = source;
    const save = { text, language, tab: this.#tab, sequence: ++this.#sequence, base, replaces };
    if (!this.#data.user) {
      // It has no base, so at login it takes the place of the account's draft.
      const saves = [{ ...save, base: undefined, replaces: true }];
      this.#events.onWaiting(this.#stored.save(text === this.#data.starter ? undefined : JSON.stringify(saves)));
      return;
    }
    if (this.#open && !replaces) {
      Object.assign(this.#open, { text, sequence: save.sequence });
    } else {
      this.#open = save;
      this.#unsent.push(save);
    }
    this.#events.onWaiting(this.#store());
    this.#timer ??= setTimeout(() => this.flush(), SAVE_MS);
  }

  #store(): boolean {
    return this.#stored.save(this.hasUnsent ? JSON.stringify(this.#unsent) : undefined);
  }

  async #send(): Promise<void> {
    for (const save of [...this.#unsent]) {
      if (save === this.#open) this.#open = undefined;
      try {
        const current = await sendSave(this.#data.problem, save, this.#csrf);
        this.#unsent.shift();
        this.#store();
        if (!this.hasUnsent) this.#events.onSaved(current);
      } catch (error) {
        if (isUnsavable(error) && this.#unsent.length > 1) {
          this.#unsent.shift();
          Object.assign(this.#unsent[0], { base: save.base, replaces: true });
          continue;
        }
        this.#events.onFailure((error as Error).message, this.#store());
        if (!isUnsavable(error)) this.#timer ??= setTimeout(() => this.flush(), RETRY_MS);
        return;
      }
    }
  }
}
