import { draw } from "../../../checkers/kit/figure.ts";
import type { InputFile } from "../../model/report.ts";
import { Canvas } from "./canvas.ts";
import { find } from "./dom.ts";
import { formatInput, readInput } from "./input-text.ts";
import { dimensionOf, sketchInput } from "./sketch.ts";
import { StoredText } from "./storage.ts";
import { type Click, emptyInput, type Tool, toolsFor } from "./tools.ts";
import type { WorkbenchData } from "./workbench-data.ts";

/** The panel for a student's own input. The text is the input; the canvas shows it and edits it. */
export class OwnInput {
  readonly #panel = find<HTMLDetailsElement>("#own-input");
  readonly #text = find<HTMLTextAreaElement>("#input-text");
  readonly #height = Object.assign(document.createElement("input"), { type: "number", value: "0" });
  readonly #buttons = new Map<Tool, HTMLButtonElement>();
  readonly #history: string[] = [];
  readonly #data: WorkbenchData;
  readonly #draft: StoredText;
  readonly #canvas: Canvas;
  #tool?: Tool;
  /** The clicks so far of something that takes several. */
  #clicks: Click[] = [];

  constructor(data: WorkbenchData) {
    this.#data = data;
    this.#draft = new StoredText("input", data.problem, data.user ?? "");
    const dimension = dimensionOf(data.signature);
    this.#canvas = new Canvas(find("#canvas"), dimension === 1, ([x, y]) => this.#pick(x, y));
    this.#addTools(dimension);
    this.#text.value = this.#draft.load() ?? formatInput(data.firstSample ?? emptyInput(data.signature));
    this.#text.addEventListener("input", () => this.#set(this.text, true));
    find("#clear-input").addEventListener("click", () => this.#change(emptyInput(data.signature), true));
    find("#undo-input").addEventListener("click", () => {
      this.#set((this.#clicks.length > 0 ? undefined : this.#history.pop()) ?? this.text, true);
    });
    this.#panel.addEventListener("toggle", () => this.isOpen && this.#panel.scrollIntoView({ block: "nearest" }));
    this.#show(true);
  }

  get text(): string {
    return this.#text.value;
  }

  get isOpen(): boolean {
    return this.#panel.open;
  }

  load(input: InputFile): void {
    this.#change(input, true);
    this.#panel.open = true;
    this.#panel.scrollIntoView({ block: "nearest" });
  }

  #addTools(dimension: number): void {
    const bar = find("#tools");
    for (const tool of toolsFor(this.#data.signature)) {
      const button = document.createElement("button");
      Object.assign(button, { type: "button", className: "small", textContent: tool.label });
      button.addEventListener("click", () => this.#choose(tool));
      bar.append(button);
      if (tool.clicks === 0) continue;
      this.#buttons.set(tool, button);
      this.#tool ??= tool;
    }
    find("#canvas").hidden = !this.#tool;
    if (dimension > 2) bar.appendChild(document.createElement("label")).append("at height z ", this.#height);
  }

  #choose(tool: Tool): void {
    this.#clicks = [];
    if (tool.clicks === 0) this.#apply(tool);
    else this.#tool = tool;
    this.#show(false);
  }

  #pick(x: number, y: number): void {
    if (!this.#tool || !this.#input()) return;
    this.#clicks.push([x, y, Math.round(this.#height.valueAsNumber) || 0]);
    if (this.#clicks.length === this.#tool.clicks) this.#apply(this.#tool);
    else this.#show(false);
  }

  #apply(tool: Tool): void {
    const input = this.#input();
    if (input) this.#change(tool.apply(input, this.#clicks), false);
  }

  #input(): InputFile | undefined {
    return this.text.trim() === "" ? emptyInput(this.#data.signature) : readInput(this.text);
  }

  #change(input: InputFile, refit: boolean): void {
    this.#history.push(this.text);
    this.#set(formatInput(input), refit);
  }

  #set(text: string, refit: boolean): void {
    if (text !== this.text) this.#text.value = text;
    this.#clicks = [];
    this.#draft.save(text);
    this.#show(refit);
  }

  #show(refit: boolean): void {
    const input = this.#input();
    const pending = this.#clicks.map(([x, y]) => draw.point([x, y], "fault"));
    this.#canvas.show([...(input ? sketchInput(this.#data.signature, input) : []), ...pending], refit);
    for (const [tool, button] of this.#buttons) button.ariaPressed = String(tool === this.#tool);
    const clicks = this.#tool?.clicks ?? 0;
    let status = clicks > 1 ? `Click ${this.#clicks.length + 1} of ${clicks}.` : "Click the grid.";
    if (clicks === 0) status = "Type this problem's input as JSON.";
    find("#canvas-status").textContent = input ? status : 'The text is not JSON like {"args": […]} yet.';
  }
}
