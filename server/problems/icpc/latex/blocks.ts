// Lists and tables.
import { Scanner } from "./scanner.ts";

type Convert = (latex: string) => string;

const MAX_COLUMNS = 64;

/** Markdown with single empty lines between its blocks, and no stray space around them. */
export const paragraph = (markdown: string): string => `\n\n${markdown.trim()}\n\n`;

export const oneLine = (markdown: string): string =>
  markdown
    .replace(/\\\n|\n/g, " ")
    .replace(/ {2,}/g, " ")
    .trim();

export function listOf(body: string, numbered: boolean, convert: (item: string, number: number) => string): string {
  const items = new Scanner(body)
    .split(/\\item(?![A-Za-z])/y)
    .slice(1)
    .map((item, index) => {
      const scanner = new Scanner(item);
      const label = scanner.optional();
      const marker = numbered ? `${index + 1}. ` : "- ";
      const text = convert(label ? `\\textbf{${label}} ${scanner.rest()}` : scanner.rest(), index + 1).trim();
      return marker + text.replace(/\n(?=.)/g, `\n${" ".repeat(marker.length)}`);
    });
  return paragraph(items.join("\n"));
}

const ALIGNMENTS: Readonly<Record<string, string>> = { c: ":-:", r: "--:" };

/** Markdown's tables have a heading, so the first row becomes one. */
export function tableOf(columns: string, body: string, convert: Convert): string {
  const cellsOf = (cell: string): string[] => {
    const span = Number(/^\s*\\multicolumn\{(\d\d?)\}/.exec(cell.replaceAll("\\hline", ""))?.[1] ?? 1);
    return [oneLine(convert(cell)), ...Array<string>(Math.max(0, span - 1)).fill("")];
  };
  const rows = new Scanner(body)
    .split(/\\\\(?:\[[\w .-]{0,20}\])?|\\tabularnewline/y)
    .map((row) => new Scanner(row).split(/&/y).flatMap(cellsOf).slice(0, MAX_COLUMNS))
    .filter((cells) => cells.some(Boolean));
  // A table that only sets pictures side by side has no heading to give.
  if (rows.length < 2 || rows[0].some((cell) => cell.includes("!["))) return rows.flat().map(paragraph).join("");
  const letters = columns.replace(/\{[^{}]*\}/g, "").match(/[lcrpmbX]/g) ?? [];
  const width = rows.reduce((most, cells) => Math.max(most, cells.length), 0);
  const line = (cell: (column: number) => string): string =>
    `| ${Array.from({ length: width }, (_, column) => cell(column)).join(" | ")} |`;
  const [heading, ...rest] = rows.map((cells) => line((column) => cells[column]?.replaceAll("|", "\\|") ?? ""));
  return paragraph([heading, line((column) => ALIGNMENTS[letters[column]] ?? "---"), ...rest].join("\n"));
}
