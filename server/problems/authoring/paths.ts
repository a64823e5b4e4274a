import { isAssetPath } from "../../model/asset.ts";
import { ARCHIVE_LIMITS, isClutter } from "../archive/tree.ts";
import { AuthoringError } from "./errors.ts";

const MAX_PATH_CHARS = 200;
/** What Windows, macOS and Linux all allow. A leading dot would hide the file from an import. */
const PART = /^(?![.\s])[^\p{C}<>:"\\|?*]+(?<![.\s])$/u;

/**
 * Throws unless the path is valid on every system, is of a type that problems use, and clashes with none of
 * `others`.
 */
export function checkNewPath(path: string, others: readonly string[]): void {
  const parts = path.split("/");
  if (path.length > MAX_PATH_CHARS || parts.length >= ARCHIVE_LIMITS.depth) {
    throw new AuthoringError(`That name is too long: the limit is ${MAX_PATH_CHARS} characters, in a few folders.`);
  }
  if (!parts.every((part) => PART.test(part)) || isClutter(path)) {
    throw new AuthoringError(
      `"${path}" can't be a file's name. Write it like solutions/accepted/sweep.ts, with none of < > : " \\ | ? * and no dot or space at either end.`,
    );
  }
  if (!/\.(ts|js|json|md)$/.test(path) && !isAssetPath(path)) {
    throw new AuthoringError(
      `A problem has no use for ${path}. It holds .ts, .js, .json and .md files, images, and .in and .ans files under tests/.`,
    );
  }
  const folded = (name: string): string => `${name.normalize().toLowerCase()}/`;
  const clash = others.find(
    (other) => folded(other).startsWith(folded(path)) || folded(path).startsWith(folded(other)),
  );
  if (clash) throw new AuthoringError(`There is a file named ${clash} already.`);
}
