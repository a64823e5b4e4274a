import type { DraftVersion } from "../../../model/solution-draft.ts";
import type { Source } from "../../../model/text/source.ts";
import { find } from "../dom.ts";
import { createEditor, type Editor } from "../editor.ts";
import { requestJson } from "../http.ts";
import { type StoredText, takeOldGuestText } from "../storage.ts";
import type { DraftReply, WorkbenchData } from "../workbench-data.ts";
import { showHistory } from "./draft-history.ts";
import { DraftSaver, isSameSource } from "./draft-saver.ts";
import { allUnsent, GUEST_TAB, savesIn, sendUnsent, unsentOfTab } from "./unsent-drafts.ts";

/** Typing that the server didn't have yet when it made this page. What was written as a guest comes first. */
function unsentTyping({ problem, user = "", draft }: WorkbenchData): StoredText | undefined {
  return [unsentOfTab(GUEST_TAB, problem, user), ...allUnsent(user, problem)].find((stored) =>
    savesIn(stored).some(({ base }) => !draft || base === undefined || base === draft.text),
  );
}

/** A problem's editor, with the user's draft in it, the draft's history, and what the page says about them. */
export class SolutionEditor {
  readonly editor: Editor;
  /** Whether the editor opened with something other than the starter. */
  readonly hadDraft: boolean;
  readonly #data: WorkbenchData;
  readonly #saver: DraftSaver;
  readonly #status = find("#draft-status");
  readonly #fault = find("#draft-fault");
  readonly #conflict = find("#draft-conflict");
  readonly #notice = find("#draft-notice");
  readonly #history = document.querySelector<HTMLDetailsElement>("#draft-history");
  #isKeptInBrowser = true;

  constructor(data: WorkbenchData, csrf: string, onRun: () => void) {
    const { problem, user, draft, starter, language } = data;
    const unsent = unsentTyping(data);
    const last = unsent && savesIn(unsent).at(-1);
    const source = last
      ? { text: last.text, language: last.language ?? language }
      : (draft ?? { text: starter, language });
    const isFromGuest = user !== undefined && unsentOfTab(GUEST_TAB, problem, user).load() !== undefined;
    const others = allUnsent(user ?? "", problem).filter(({ kind }) => kind !== unsent?.kind);
    const caughtUp = user ? sendUnsent(others, csrf) : Promise.resolve();
    this.#data = data;
    this.#saver = new DraftSaver(data, csrf, source, caughtUp, {
      onWaiting: (isKept) => this.#showWaiting(isKept),
      onSaved: (current) => this.#showSaved(current),
      onFailure: (message, isKept) => this.#showFailure(message, isKept),
    });
    this.editor = createEditor(find("#editor"), source.text, {
      onChange: (text) => this.#saver.noteTyping(text),
      onRun,
    });
    const old = user ? undefined : takeOldGuestText("source", problem);
    if (old !== undefined) this.editor.replace(old);
    this.hadDraft = this.editor.text() !== starter;

    if (isFromGuest && draft && draft.text !== source.text) {
      this.say("This is what you wrote before logging in. Your account's draft is under Earlier versions.");
    }
    if (user && unsent) this.#saver.takeOver(unsent);
    if (user) this.#listen(caughtUp);
  }

  /** Puts another text in the editor. `news` is a sentence that says what it is. */
  replace(source: Source, news: string): void {
    const before = this.#saver.source;
    if (isSameSource(source, before)) return;
    this.#saver.replace(source);
    this.editor.replace(source.text);
    const way = this.#data.user
      ? "What you had is under Earlier versions."
      : "Undo in the editor brings your code back.";
    this.say(before.text === this.#data.starter ? news : `${news} ${way}`);
  }

  /** Shows a sentence above the editor, perhaps with a button. */
  say(text: string, action?: { label: string; act(): void }): void {
    this.#notice.replaceChildren(text);
    this.#notice.hidden = false;
    if (!action) return;
    const button = Object.assign(document.createElement("button"), { type: "button", className: "small" });
    Object.assign(button, { textContent: action.label, onclick: action.act });
    this.#notice.append(" ", button);
  }

  get source(): Source {
    return this.#saver.source;
  }

  #listen(caughtUp: Promise<void>): void {
    void caughtUp.then(() => this.#followServer());
    document.addEventListener("visibilitychange", () => (document.hidden ? this.#saver.flush() : this.#followServer()));
    find("#editor").addEventListener("focusout", () => this.#saver.flush());
    addEventListener("beforeunload", (event) => {
      void this.#saver.flush();
      if (!this.#isKeptInBrowser && this.#saver.hasUnsent) event.preventDefault();
    });
    find("#keep-mine").addEventListener("click", () => this.#saver.overrule());
    find("#load-newer").addEventListener("click", () => this.#saver.flush().then(() => this.#followServer(true)));
    this.#history?.addEventListener("toggle", () => this.#saver.flush().then(() => this.#listVersions()));
  }

  async #fetch(query = ""): Promise<DraftReply> {
    const reply = await requestJson<DraftReply>(`/problems/${this.#data.problem}/draft${query}`);
    if (reply.user !== this.#data.user) throw new Error(`You are now logged in as ${reply.user}. Reload the page.`);
    return reply;
  }

  /** Takes up a draft that was saved elsewhere, unless this tab has typing of its own that it would cover. */
  async #followServer(isAsked = false): Promise<void> {
    const before = this.#saver.source;
    if (this.#saver.hasUnsent || !(this.#conflict.hidden || isAsked)) return;
    const reply = await this.#fetch().catch((error: Error) => {
      if (isAsked) this.say(error.message);
    });
    if (!reply?.current || this.#saver.source !== before) return;
    this.#conflict.hidden = true;
    if (isSameSource(reply.current, before)) return;
    this.#saver.source = reply.current;
    this.editor.replace(reply.current.text);
    this.#showSaved(reply.current);
    this.say("Loaded your newer draft.");
  }

  async #listVersions(): Promise<void> {
    if (!this.#history?.open) return;
    try {
      const { versions = [] } = await this.#fetch("?history");
      showHistory(versions, this.editor.text(), (version) => this.replace(version, "Restored an earlier version."));
    } catch (error) {
      find("#history-status").textContent = (error as Error).message;
    }
  }

  #showWaiting(isKept: boolean): void {
    this.#isKeptInBrowser = isKept;
    const forGuest = isKept ? "Kept in this tab until you log in" : "This browser can't keep your code";
    this.#status.textContent = this.#data.user ? "Saving…" : forGuest;
  }

  #showSaved(current: DraftVersion): void {
    const isCurrent = isSameSource(current, { ...this.source, text: this.source.text.toWellFormed() });
    this.#status.textContent = isCurrent ? "Draft saved" : "Saved as an earlier version";
    this.#conflict.hidden = isCurrent;
    if (!isCurrent) this.#notice.hidden = true;
    this.#fault.hidden = true;
    void this.#listVersions();
  }

  #showFailure(message: string, isKept: boolean): void {
    const fallback = isKept
      ? "It is kept in this browser meanwhile."
      : "This browser can't keep it either, so copy it.";
    const text = `Your draft is not on the server yet. ${message} ${fallback}`;
    this.#status.textContent = "Not saved yet";
    if (this.#fault.textContent !== text) this.#fault.textContent = text;
    this.#fault.hidden = false;
  }
}
