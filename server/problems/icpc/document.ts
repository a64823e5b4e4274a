// A package's statement or written solution, as Markdown with its images.
import { posix } from "node:path";
import { clip } from "../../model/text/clip.ts";
import { ImportError } from "../importing/errors.ts";
import { renderMarkdown } from "../statement/markdown.ts";
import { Figures } from "./figures.ts";
import { type Converted, convertLatex } from "./latex/convert.ts";
import { convertMarkdown } from "./markdown.ts";
import { codeBlock, type PlaceFigure } from "./markup.ts";
import { fillConstants } from "./metadata.ts";
import { type Fields, listed, type PackageReader } from "./package-reader.ts";

export const MAX_DOCUMENT_CHARS = 128 * 1024;
const TYPES = ["md", "tex", "pdf"];

export interface Document extends Converted {
  language: string;
  images: ReadonlyMap<string, Uint8Array>;
}

/** Picks one of several files: English if there is any, and then Markdown before LaTeX before PDF. */
function choose(reader: PackageReader, pattern: RegExp): { path: string; language: string; type: string } | undefined {
  const found = reader.under("").flatMap((path) => {
    const { language = "en", type } = pattern.exec(path)?.groups ?? {};
    return type ? [{ path, language, type }] : [];
  });
  const rank = ({ language, type }: (typeof found)[number]): number =>
    (/^en\b/.test(language) ? 0 : 10) + TYPES.indexOf(type);
  const [best] = found.toSorted((a, b) => rank(a) - rank(b));
  const others = found.filter(({ language }) => language !== best.language).map(({ path }) => path);
  if (others.length > 0) reader.notes.add(`${best.path} is taken. Other languages are left out: ${listed(others)}.`);
  reader.skip(found.map(({ path }) => path));
  return best;
}

/** The document that `pattern` finds. Its groups are `language` and `type`. */
export async function readDocument(
  reader: PackageReader,
  fields: Fields,
  pattern: RegExp,
): Promise<Document | undefined> {
  const chosen = choose(reader, pattern);
  if (!chosen) return undefined;
  const { path, language, type } = chosen;
  const folder = posix.dirname(path);
  const figures = new Figures(reader, folder === "." ? "" : `${folder}/`);
  const note = (text: string): void => void reader.notes.add(text);

  function read(file: string): string | undefined {
    const text = reader.text(file);
    if ((text?.length ?? 0) > MAX_DOCUMENT_CHARS)
      throw new ImportError(`${file} is over the limit of ${MAX_DOCUMENT_CHARS / 1024} KiB.`);
    return text && fillConstants(text, fields);
  }

  function convert(place: PlaceFigure): Converted {
    if (type === "pdf") return { markdown: `${place(posix.basename(path), "A page of the text")}\n` };
    if (type === "md") return convertMarkdown(read(path) ?? "", note, place);
    const include = (name: string): string | undefined =>
      read(posix.join(folder, name)) ?? read(posix.join(folder, `${name}.tex`));
    return convertLatex(read(path) ?? "", { include, note }, place);
  }

  if (type === "pdf") note(`${path} is a PDF, so its pages are shown as images.`);
  convert(figures.want);
  await figures.load(type === "pdf");
  const document = { ...convert(figures.place), language, images: figures.files };
  try {
    renderMarkdown(document.markdown, { spec: { limits: {} }, figures: {} });
    return document;
  } catch (error) {
    reader.holds.add(`${path} can't be shown as it is meant: ${clip((error as Error).message, 300)}`);
    return { ...document, markdown: `${codeBlock(read(path) ?? "")}\n` };
  }
}
