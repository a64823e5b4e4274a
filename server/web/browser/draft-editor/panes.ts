import { createEditor } from "../editor.ts";
import type { DraftFileView } from "./data.ts";

/** Shows one file. Each file has its own pane, and so its own undo history. */
export interface Pane {
  element: HTMLElement;
  /** Undefined for what can't be edited. */
  text(): string | undefined;
}

export interface PaneHandlers {
  onChange(): void;
  onRun(): void;
}

/** Prose and tests get a plain box, which neither closes brackets nor completes words. */
function plainPane(element: HTMLElement, path: string, value: string, { onChange, onRun }: PaneHandlers): Pane {
  const area = Object.assign(document.createElement("textarea"), {
    value,
    spellcheck: path.endsWith(".md"),
    ariaLabel: "Text",
  });
  area.setSelectionRange(0, 0);
  area.addEventListener("input", onChange);
  area.addEventListener("keydown", ({ key, ctrlKey, metaKey }) => key === "Enter" && (ctrlKey || metaKey) && onRun());
  element.append(area);
  return { element, text: () => area.value };
}

export function createPane(
  parent: HTMLElement,
  path: string,
  { text, image }: DraftFileView,
  handlers: PaneHandlers,
): Pane {
  const element = Object.assign(document.createElement("div"), { className: "pane" });
  parent.append(element);
  if (text !== undefined && /\.(ts|js|json)$/.test(path))
    return { element, text: createEditor(element, text, handlers).text };
  if (text !== undefined) return plainPane(element, path, text, handlers);
  const textContent = "This file is too large to show. Upload another in its place, or download the zip.";
  element.append(
    image
      ? Object.assign(document.createElement("img"), { src: image, alt: path })
      : Object.assign(document.createElement("p"), { className: "muted", textContent }),
  );
  return { element, text: () => undefined };
}
