import type { Numbering } from "./numbering.ts";
import { Scanner } from "./scanner.ts";

const ROW_END = /\\\\/y;
const TAG = /\\tag\*?\{((?:[^{}]|\{[^{}]*\})*)\}/;

/** Writes a row's number after it, and records its labels. */
function numberRow(row: string, isNumbered: boolean, separator: string, numbering: Numbering): string {
  const tag = TAG.exec(row)?.[1];
  const getsNumber = isNumbered && row.trim() !== "" && !/\\(?:nonumber|notag)\b/.test(row);
  const number = tag ?? (getsNumber ? numbering.nextEquation() : undefined);
  if (number === undefined) return row;
  for (const [, name] of row.matchAll(/\\label\{([^{}]*)\}/g)) {
    numbering.labels.set(name.trim(), { kind: "Equation", number: number.replaceAll("$", "") });
  }
  return `${row.replace(TAG, "")} ${separator}\\qquad \\text{(${number})} `;
}

/**
 * The body of a displayed formula, with the numbers that LaTeX would print beside it. They become part of the formula,
 * because KaTeX's own would cover it on a narrow screen.
 */
export function numberEquations(environment: string, body: string, numbering: Numbering): string {
  const isNumbered = !environment.endsWith("*") && environment !== "displaymath";
  const isAligned = /align|eqnarray/.test(environment);
  const rows = isAligned || environment.startsWith("gather") ? new Scanner(body).split(ROW_END) : [body];
  const columnsIn = (row: string): number => new Scanner(row).split(/&/y).length;
  const columns = rows.reduce((most, row) => Math.max(most, columnsIn(row)), 1);
  // In an alignment, the numbers get a column of their own.
  const separatorAfter = (row: string): string => (isAligned ? "&".repeat(columns - columnsIn(row) + 1) : "");
  return rows.map((row) => numberRow(row, isNumbered, separatorAfter(row), numbering)).join("\\\\");
}
