import { classHighlighter, highlightCode } from "@lezer/highlight";
import type { Language } from "../../languages/language.ts";
import { element, escapeMarkup } from "../figures/markup.ts";

/** Longer source is shown plain, because parsing it would hold up other people's pages. */
const MAX_HIGHLIGHTED = 32 * 1024;

/** Source as HTML, one string a line, with the same classes as the editor uses. */
export function highlightLines(source: string, { parser }: Language): string[] {
  if (source.length > MAX_HIGHLIGHTED) return source.split("\n").map(escapeMarkup);
  const lines = [""];
  const putText = (text: string, classes: string): void => {
    lines[lines.length - 1] += classes ? element("span", { class: classes }, escapeMarkup(text)) : escapeMarkup(text);
  };
  highlightCode(source, parser.parse(source), classHighlighter, putText, () => lines.push(""));
  return lines;
}
