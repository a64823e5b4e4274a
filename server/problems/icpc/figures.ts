import { posix } from "node:path";
import { imageTypeOf, MAX_IMAGE_BYTES } from "../../model/asset.ts";
import { clip } from "../../model/text/clip.ts";
import { escapeText, linkTarget, type PlaceFigure } from "./markup.ts";
import type { PackageReader } from "./package-reader.ts";
import { renderPdf } from "./pdf.ts";

/** LaTeX lets a figure's extension be left out. The same picture in another format will do, too. */
const EXTENSIONS = ["svg", "png", "jpg", "jpeg", "pdf"];
const MAX_FIGURES = 40;
const MAX_PAGES = 8;

/** The images of one document. They are asked for on a first pass over it, loaded, and placed on a second. */
export class Figures {
  /** By their paths in the problem. */
  readonly files = new Map<string, Uint8Array>();
  private readonly reader: PackageReader;
  private readonly folder: string;
  private readonly wanted = new Set<string>();
  private readonly loaded = new Map<string, string[]>();

  constructor(reader: PackageReader, folder: string) {
    this.reader = reader;
    this.folder = folder;
  }

  readonly want: PlaceFigure = (name) => {
    this.wanted.add(name);
    return "";
  };

  readonly place: PlaceFigure = (name, description) => {
    const label = escapeText(description.replace(/\s+/g, " ")) || "Figure";
    if (/^https?:/.test(name)) return `[${label}](${linkTarget(name)})`;
    const images = this.loaded.get(name)?.map((path) => `![${label}](${path})`);
    return images?.join("\n\n") ?? `*The figure ${escapeText(posix.basename(name).replace(/\s+/g, " "))} is missing.*`;
  };

  /** Of a PDF, only the first page is a figure, unless it is the whole statement. */
  async load(allPages = false): Promise<void> {
    for (const [index, name] of [...this.wanted].entries()) {
      const fault =
        index < MAX_FIGURES ? await this.loadOne(name, allPages) : `is one more than the ${MAX_FIGURES} allowed`;
      if (fault) this.reader.notes.add(`The figure ${clip(name, 80)} ${fault}.`);
    }
  }

  private find(name: string): string | undefined {
    const exact = posix.join(this.folder, name.replaceAll("%20", " "));
    const stem = exact.replace(/\.(\w{3,4})$/, "");
    const candidates = [
      exact,
      ...[exact, stem].flatMap((base) => EXTENSIONS.map((extension) => `${base}.${extension}`)),
    ];
    const usable = this.reader.under("").filter((path) => imageTypeOf(path) || /\.pdf$/i.test(path));
    const like = (wanted: string): string | undefined =>
      usable.find((path) => path.toLowerCase() === wanted.toLowerCase());
    const elsewhere = (): string | undefined =>
      usable.find((path) => path.startsWith(this.folder) && posix.basename(path) === posix.basename(name));
    return usable.includes(exact) ? exact : (candidates.map(like).find(Boolean) ?? elsewhere());
  }

  private async loadOne(name: string, allPages: boolean): Promise<string | undefined> {
    if (/^https?:/.test(name)) return "lies on another site, so it has become a link";
    const path = this.find(name);
    const bytes = path && this.reader.file(path)?.bytes;
    if (!path || !bytes) return "is missing";
    const isPdf = !imageTypeOf(path);
    const images = isPdf ? await renderPdf(bytes, allPages ? MAX_PAGES : 1) : [bytes];
    if (images.length === 0) return "is left out: it is a PDF that can't be read";
    if (images.some(({ length }) => length > MAX_IMAGE_BYTES))
      return `is left out: it is over ${MAX_IMAGE_BYTES / 1024 ** 2} MiB`;
    const { name: stem, ext } = posix.parse(path);
    const paths = images.map((image) => {
      const own = `figures/${this.folder.replace(/\W/g, "")}-${this.files.size + 1}-${stem.replace(/[^\w-]/g, "-")}${isPdf ? ".png" : ext}`;
      this.files.set(own, image);
      return own;
    });
    this.loaded.set(name, paths);
  }
}
