import { Refusal } from "../http.ts";
import type { DraftClient } from "./client.ts";
import { createPane, type Pane, type PaneHandlers } from "./panes.ts";

interface OpenFile {
  pane: Pane;
  /** The server's revision and text that the pane started from, or last saved. */
  revision: number;
  saved?: string;
}

const isDirty = ({ pane, saved }: OpenFile): boolean => pane.text() !== saved;

/** The files that this tab has opened. The caller runs one method at a time. */
export class OpenFiles {
  current?: string;
  readonly #files = new Map<string, OpenFile>();
  readonly #client: DraftClient;
  readonly #parent: HTMLElement;
  readonly #handlers: PaneHandlers;

  constructor(client: DraftClient, parent: HTMLElement, handlers: PaneHandlers) {
    this.#client = client;
    this.#parent = parent;
    this.#handlers = handlers;
  }

  get dirty(): boolean {
    return [...this.#files.values()].some(isDirty);
  }

  /** A file that has changed both here and elsewhere. */
  get conflict(): string | undefined {
    return [...this.#files].find(([path, file]) => isDirty(file) && this.#isBehind(path, file))?.[0];
  }

  /** The revision that this tab has seen. */
  revisionOf(path: string): number {
    return this.#files.get(path)?.revision ?? this.#client.revisionOf(path);
  }

  async show(path: string): Promise<void> {
    if (!this.#files.has(path)) await this.#load(path);
    this.current = path;
    for (const [each, { pane }] of this.#files) pane.element.hidden = each !== path;
  }

  /** Saves every edit but those in conflict. One file's refusal doesn't hold back the others. */
  async save(): Promise<void> {
    let refusal: Refusal | undefined;
    for (const [path, file] of this.#files) {
      const text = file.pane.text();
      if (text === undefined || text === file.saved) continue;
      try {
        await this.#client.write(path, file.revision, text);
        Object.assign(file, { revision: this.#client.revisionOf(path), saved: text });
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        await this.#client.refresh();
        if (!this.#isBehind(path, file)) refusal = error;
      }
    }
    if (refusal) throw refusal;
  }

  /** Reloads the files that have changed on the server, unless they have unsaved edits here. */
  async catchUp(): Promise<void> {
    for (const [path, file] of this.#files) {
      if (isDirty(file) || !this.#isBehind(path, file)) continue;
      if (path === this.current && this.#client.revisionOf(path) > 0) await this.#load(path, file);
      else this.close(path);
    }
  }

  /** Lets this tab's text replace the one that the server now has. */
  overrule(path: string): void {
    const file = this.#files.get(path);
    if (file) file.revision = this.#client.revisionOf(path);
  }

  close(path: string): void {
    this.#files.get(path)?.pane.element.remove();
    this.#files.delete(path);
  }

  #isBehind(path: string, { revision }: OpenFile): boolean {
    return revision !== this.#client.revisionOf(path);
  }

  async #load(path: string, old?: OpenFile): Promise<void> {
    const view = await this.#client.read(path);
    // The author may have started to type meanwhile.
    if (old && isDirty(old)) return;
    old?.pane.element.remove();
    const pane = createPane(this.#parent, path, view, this.#handlers);
    this.#files.set(path, { pane, revision: view.revision, saved: pane.text() });
    if (view.revision !== this.#client.revisionOf(path)) await this.#client.refresh();
  }
}
