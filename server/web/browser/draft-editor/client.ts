import { fetchJson, requestJson } from "../http.ts";
import type { DraftFileView, DraftPreview, DraftState } from "./data.ts";

/** Sends the draft's requests, and keeps the state from the server's last reply. */
export class DraftClient {
  state: DraftState;
  readonly #url: string;
  readonly #csrf: string;

  constructor(url: string, csrf: string, state: DraftState) {
    this.#url = url;
    this.#csrf = csrf;
    this.state = state;
  }

  /** 0 if there is no such file. */
  revisionOf(path: string): number {
    return this.state.files.find((file) => file.path === path)?.revision ?? 0;
  }

  refresh(): Promise<void> {
    return this.#take(requestJson(`${this.#url}/state`));
  }

  post(action: string, body: object = {}): Promise<void> {
    return this.#take(requestJson(`${this.#url}/${action}`, { body, csrf: this.#csrf }));
  }

  write(path: string, revision: number, body: Blob | string): Promise<void> {
    const headers = {
      Accept: "application/json",
      "Content-Type": "application/octet-stream",
      "X-CSRF-Token": this.#csrf,
    };
    const query = new URLSearchParams({ path, revision: String(revision) });
    return this.#take(fetchJson(`${this.#url}/file?${query}`, { method: "POST", headers, body }));
  }

  read(path: string): Promise<DraftFileView> {
    return requestJson(`${this.#url}/file?${new URLSearchParams({ path })}`);
  }

  preview(view: string, seed: number): Promise<DraftPreview> {
    return requestJson(`${this.#url}/preview?view=${view}&seed=${seed}`);
  }

  async #take(reply: Promise<DraftState>): Promise<void> {
    this.state = await reply;
  }
}
