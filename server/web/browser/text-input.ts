import type { InputFile } from "../../model/report.ts";
import { find } from "./dom.ts";
import { StoredText } from "./storage.ts";
import type { WorkbenchData } from "./workbench-data.ts";

/** The panel for a student's own input to a stdio problem, which is typed as plain text. */
export class TextInput {
  readonly #panel = find<HTMLDetailsElement>("#own-input");
  readonly #area = find<HTMLTextAreaElement>("#input-text");
  readonly #draft: StoredText;

  constructor(data: WorkbenchData) {
    this.#draft = new StoredText("input", data.problem, data.user ?? "");
    this.#area.value = this.#draft.load() ?? `${data.firstSample?.args[0] ?? ""}`;
    this.#area.addEventListener("input", () => this.#draft.save(this.text));
  }

  get text(): string {
    return this.#area.value;
  }

  get isOpen(): boolean {
    return this.#panel.open;
  }

  load({ args }: InputFile): void {
    this.#area.value = `${args[0]}`;
    this.#draft.save(this.text);
    this.#panel.open = true;
    this.#panel.scrollIntoView({ block: "nearest" });
  }
}
