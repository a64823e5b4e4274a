import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { assetOf } from "../../model/asset.ts";
import { ARCHIVE_LIMITS, ArchiveError, type FileTree, FileTreeBuilder, isClutter } from "./tree.ts";

const portable = (path: string): string => path.replaceAll(sep, "/");

/** A link's final target, relative to the link's folder. A broken link is given itself as its target. */
function targetOf(link: string): string {
  try {
    return portable(relative(dirname(link), realpathSync(link)));
  } catch {
    return basename(link);
  }
}

/** Reads a folder into memory. Links are resolved within the tree, so no file outside the folder is read. */
export function readFolder(folder: string, limits = ARCHIVE_LIMITS): FileTree {
  const builder = new FileTreeBuilder(limits);

  function visit(root: string, here: string): void {
    for (const entry of readdirSync(here, { withFileTypes: true })) {
      if (isClutter(entry.name)) continue;
      const place = join(here, entry.name);
      const path = portable(relative(root, place));
      builder.admit(path, entry.isFile() ? statSync(place).size : 0);
      if (entry.isDirectory()) visit(root, place);
      else if (entry.isFile()) builder.addFile(path, assetOf(readFileSync(place)));
      else if (entry.isSymbolicLink()) builder.addLink(path, targetOf(place));
      else builder.notes.push(`${path} is left out: it is not an ordinary file.`);
    }
  }

  try {
    const root = realpathSync(folder);
    visit(root, root);
  } catch (error) {
    if (error instanceof ArchiveError) throw error;
    throw new ArchiveError(`Can't read ${folder}: ${(error as Error).message}`);
  }
  return builder.finish(basename(resolve(folder)));
}
