import { parse } from "yaml";
import type { Asset } from "../../model/asset.ts";
import { decodeText, normalizeText } from "../../model/text/decode.ts";
import { ImportError } from "../importing/errors.ts";

export type Fields = Readonly<Record<string, unknown>>;

const MAX_YAML_BYTES = 64 * 1024;
const LISTED = 5;

export const fieldsOf = (value: unknown): Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value) ? (value as Fields) : {};

/** A scalar as one line of text, or "". */
export const lineOf = (value: unknown): string =>
  typeof value === "string" || typeof value === "number" ? `${value}`.replace(/\s+/g, " ").trim() : "";

/** A list of words, whether it is written as one or as a line. */
export const wordsOf = (value: unknown): string[] =>
  Array.isArray(value) ? value.map(lineOf) : lineOf(value).split(" ").filter(Boolean);

/** "a, b and 12 more". */
export function listed(names: readonly string[]): string {
  const shown = names.slice(0, LISTED).join(", ");
  return names.length > LISTED ? `${shown} and ${names.length - LISTED} more` : shown;
}

/** Reads a package's files. It records which were used, and collects the notes and holds for the import's report. */
export class PackageReader {
  readonly notes = new Set<string>();
  readonly holds = new Set<string>();
  private readonly files: ReadonlyMap<string, Asset>;
  private readonly used = new Set<string>();

  constructor(files: ReadonlyMap<string, Asset>) {
    this.files = files;
  }

  has(path: string): boolean {
    return this.files.has(path);
  }

  /** The paths with this prefix, except dot files. */
  under(prefix: string): string[] {
    return [...this.files.keys()].filter((path) => path.startsWith(prefix) && !/(^|\/)\./.test(path));
  }

  unused(): string[] {
    return this.under("").filter((path) => !this.used.has(path));
  }

  /** Marks files as used, so that the report doesn't list them. */
  skip(paths: readonly string[]): void {
    for (const path of paths) this.used.add(path);
  }

  file(path: string): Asset | undefined {
    this.used.add(path);
    return this.files.get(path);
  }

  text(path: string): string | undefined {
    const bytes = this.file(path)?.bytes;
    return bytes && normalizeText(decodeText(bytes));
  }

  /** The fields of a YAML file, and none if it is absent or empty. */
  yaml(path: string): Fields {
    if ((this.files.get(path)?.size ?? 0) > MAX_YAML_BYTES) {
      throw new ImportError(`${path} is over the limit of ${MAX_YAML_BYTES / 1024} KiB.`);
    }
    let value: unknown;
    try {
      // Text copied from a web page has no-break spaces where YAML needs ordinary ones.
      const text = (this.text(path) ?? "").replaceAll("\u00a0", " ");
      value = parse(text, { uniqueKeys: false, merge: true, logLevel: "error" });
    } catch (error) {
      throw new ImportError(`${path} is not valid YAML: ${(error as Error).message.split("\n")[0].replace(/:$/, "")}.`);
    }
    if (value !== null && value !== fieldsOf(value))
      throw new ImportError(`${path} should hold lines like "key: value".`);
    return fieldsOf(value);
  }
}
