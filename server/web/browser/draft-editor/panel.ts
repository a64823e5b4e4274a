import { find, findAll } from "../dom.ts";
import type { DraftClient } from "./client.ts";

/** The side of the page that shows the checks, or a preview that follows the saved files. */
export class Panel {
  readonly #client: DraftClient;
  readonly #preview = find("#preview");
  readonly #maths = new CSSStyleSheet();
  #view = "statement";
  #seed = 1;
  #shown = "";
  #loading = false;

  constructor(client: DraftClient) {
    this.#client = client;
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, this.#maths];
  }

  select(view: string): void {
    if (view !== this.#view && view !== "checks") {
      this.#preview.replaceChildren();
      this.#shown = "";
    }
    this.#view = view;
    for (const tab of findAll("[data-view]")) tab.ariaPressed = String(tab.dataset.view === view);
    find("#checks").hidden = view !== "checks";
    this.#preview.hidden = view === "checks";
    void this.update();
  }

  reseed(): void {
    this.#seed++;
    void this.update();
  }

  /** Fetches the preview, one request at a time. It fetches again if the draft changed meanwhile. */
  async update(): Promise<void> {
    const wanted = `${this.#view} ${this.#seed} ${this.#client.state.revision}`;
    if (this.#view === "checks" || this.#loading || wanted === this.#shown) return;
    const view = this.#view;
    this.#setLoading(true);
    try {
      const { html, styles } = await this.#client.preview(view, this.#seed);
      if (view === this.#view) {
        this.#maths.replaceSync(styles);
        this.#preview.innerHTML = html;
        this.#shown = wanted;
      }
    } catch (error) {
      const textContent = `There is no preview. ${(error as Error).message}`;
      this.#preview.replaceChildren(
        Object.assign(document.createElement("p"), { className: "notice bad", textContent }),
      );
      this.#shown = "";
      return;
    } finally {
      this.#setLoading(false);
    }
    await this.update();
  }

  #setLoading(loading: boolean): void {
    this.#loading = loading;
    this.#preview.ariaBusy = String(loading);
    find("#previewing").hidden = !loading;
  }
}
