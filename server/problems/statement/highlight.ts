import { classHighlighter, highlightCode } from "@lezer/highlight";
import { parser } from "@lezer/javascript";
import { element, escapeMarkup } from "../figures/markup.ts";

const typescript = parser.configure({ dialect: "ts" });

/** Longer source is shown plain, because parsing it would hold up other people's pages. */
const MAX_HIGHLIGHTED = 32 * 1024;

/** TypeScript as HTML, one string a line, with the same classes as the editor uses. */
export function highlightLines(source: string): string[] {
  if (source.length > MAX_HIGHLIGHTED) return source.split("\n").map(escapeMarkup);
  const lines = [""];
  const putText = (text: string, classes: string): void => {
    lines[lines.length - 1] += classes ? element("span", { class: classes }, escapeMarkup(text)) : escapeMarkup(text);
  };
  highlightCode(source, typescript.parse(source), classHighlighter, putText, () => lines.push(""));
  return lines;
}
