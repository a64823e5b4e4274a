import type { MarkdownIt } from "markdown-it";
import { type Asset, imageTypeOf, MAX_IMAGE_BYTES } from "../../model/asset.ts";
import { clip } from "../../model/text/clip.ts";
import { StatementError } from "./errors.ts";

const MAX_PAGE_BYTES = 6 * MAX_IMAGE_BYTES;

/**
 * An image whose name has spaces or brackets in it, written without the angle brackets that Markdown wants for
 * those.
 */
const LOOSE_IMAGE = /(!\[[^[\]\n]{0,500}\]\()([^<>\n]{1,200}?\.\w{3,4})\)/g;

/**
 * A Mac stores accents apart from their letters, and puts a narrow space into a screenshot's name. Nobody types
 * those.
 */
const asTyped = (path: string): string => path.normalize("NFKC").replace(/^\.\//, "");

/**
 * Puts a problem's own images into its page as data. They need no address, so an image is as private as its page,
 * and an SVG is only ever an `<img>`, in which no script runs.
 */
export function embedImages(markdown: MarkdownIt, assets: ReadonlyMap<string, Asset>): void {
  const { rules } = markdown.renderer;
  const plain = rules.image;
  let total = 0;
  const find = (path: string): Asset | undefined =>
    assets.get(path) ?? [...assets].find(([each]) => asTyped(each) === asTyped(path))?.[1];
  markdown.core.ruler.after("normalize", "loose_images", (state) => {
    state.src = state.src.replace(LOOSE_IMAGE, (whole, start: string, path: string) =>
      /[\s(]/.test(path) && find(path) ? `${start}<${path}>)` : whole,
    );
  });
  rules.image = (tokens, index, ...rest) => {
    const path = markdown.normalizeLinkText(String(tokens[index].attrGet("src")));
    const [asset, type] = [find(path), imageTypeOf(path)];
    if (!asset || !type) throw new StatementError(`The image ${clip(path, 80)} is not among the problem's files.`);
    total += asset.size;
    if (asset.size > MAX_IMAGE_BYTES || total > MAX_PAGE_BYTES) {
      const [one, all] = [MAX_IMAGE_BYTES, MAX_PAGE_BYTES].map((bytes) => bytes / 1024 ** 2);
      throw new StatementError(
        `The image ${path} is too large: the limit is ${one} MiB each, and ${all} MiB on a page.`,
      );
    }
    tokens[index].attrSet("src", `data:${type};base64,${Buffer.from(asset.bytes).toString("base64")}`);
    return plain?.(tokens, index, ...rest) ?? "";
  };
}
