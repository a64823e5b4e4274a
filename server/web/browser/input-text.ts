import type { InputFile } from "../../model/report.ts";

/** JSON on one line, with a space after each comma and colon. */
export function showValue(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(showValue).join(", ")}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value) ?? "null";
  const fields = Object.entries(value).map(([name, field]) => `${JSON.stringify(name)}: ${showValue(field)}`);
  return `{${fields.join(", ")}}`;
}

/** An input as people would type it: one argument or call to a line. */
export function formatInput({ args, calls }: InputFile): string {
  const list = (name: string, items: unknown[]): string =>
    `  "${name}": [${items.map((item) => `\n    ${showValue(item)}`).join(",")}${items.length > 0 ? "\n  " : ""}]`;
  return `{\n${[list("args", args), ...(calls ? [list("calls", calls)] : [])].join(",\n")}\n}`;
}

/** Parses the text, if it is JSON with an input's top-level fields. The server validates the rest. */
export function readInput(text: string): InputFile | undefined {
  try {
    const input = JSON.parse(text);
    const { args, calls = [] } = input;
    return Array.isArray(args) && Array.isArray(calls) && calls.every(Array.isArray) ? input : undefined;
  } catch {
    return undefined;
  }
}
