import { posix } from "node:path";
import type { Asset } from "../../model/asset.ts";
import { clip } from "../../model/text/clip.ts";

const MB = 1024 * 1024;

/** What a folder or a zip may hold. Depth counts the parts of a path. */
export const ARCHIVE_LIMITS = {
  zipBytes: 256 * MB,
  unpackedBytes: 512 * MB,
  fileBytes: 64 * MB,
  entries: 20_000,
  depth: 16,
};

export type ArchiveLimits = typeof ARCHIVE_LIMITS;

/** A folder or a zip can't be read, or is over a limit. The message is for whoever supplied it. */
export class ArchiveError extends Error {}

/** The files of a folder or a zip. */
export interface FileTree {
  /** The name of the folder. */
  name: string;
  /** By path, with "/" between its parts, in order. A link has become a copy of what it points to. */
  files: ReadonlyMap<string, Asset>;
  /** What was left out, and why. */
  notes: string[];
}

const MAX_LINK_HOPS = 8;
const CLUTTER = new Set([".git", "node_modules", "__MACOSX", ".DS_Store", "Thumbs.db", "__pycache__"]);

/**
 * Whether the path is one that tools leave behind, such as .git. These are not read, and don't count towards the
 * limits.
 */
export const isClutter = (path: string): boolean => path.split("/").some((part) => CLUTTER.has(part));

export const showBytes = (bytes: number): string => (bytes < MB ? `${bytes} bytes` : `${Math.round(bytes / MB)} MiB`);

/** Collects a tree within the limits. */
export class FileTreeBuilder {
  readonly notes: string[] = [];
  private readonly files = new Map<string, Asset>();
  private readonly links = new Map<string, string>();
  private readonly folders = new Set<string>();
  private readonly limits: ArchiveLimits;
  private entries = 0;
  private bytes = 0;

  constructor(limits: ArchiveLimits) {
    this.limits = limits;
  }

  /** Counts an entry towards the limits, and throws if one is passed. Call it before reading the entry. */
  admit(path: string, size: number): void {
    const { entries, depth, fileBytes, unpackedBytes } = this.limits;
    const shown = clip(path, 120);
    this.bytes += size;
    if (++this.entries > entries) throw new ArchiveError(`There are more than ${entries} files and folders.`);
    if (path.split("/").length > depth) throw new ArchiveError(`${shown} lies more than ${depth} levels deep.`);
    if (size > fileBytes) throw new ArchiveError(`${shown} is over the limit of ${showBytes(fileBytes)} for a file.`);
    if (this.bytes > unpackedBytes) {
      throw new ArchiveError(`The files together are over the limit of ${showBytes(unpackedBytes)}.`);
    }
  }

  addFile(path: string, file: Asset): void {
    if (this.files.has(path)) throw new ArchiveError(`There are two files named ${clip(path, 120)}.`);
    this.files.set(path, file);
    for (let end = path.indexOf("/"); end > 0; end = path.indexOf("/", end + 1)) this.folders.add(path.slice(0, end));
  }

  /** `target` is relative to the link's own folder. */
  addLink(path: string, target: string): void {
    this.links.set(path, posix.isAbsolute(target) ? target : posix.join(posix.dirname(path), target));
  }

  finish(name: string): FileTree {
    for (let hop = 0; hop < MAX_LINK_HOPS; hop++) {
      for (const [path, target] of this.links) if (this.copy(target.replace(/\/$/, ""), path)) this.links.delete(path);
    }
    for (const path of this.links.keys()) this.notes.push(`${path} is left out: it links to nothing in the package.`);
    const files = new Map([...this.files].sort(([a], [b]) => (a < b ? -1 : 1)));
    return { name, files, notes: this.notes };
  }

  /** Resolves one link by copying its target. Returns false if the target is missing, or holds unresolved links. */
  private copy(from: string, to: string): boolean {
    const inside = (paths: Iterable<string>): string[] => [...paths].filter((path) => path.startsWith(`${from}/`));
    const isFile = this.files.has(from);
    if (!isFile && (!this.folders.has(from) || inside(this.links.keys()).length > 0)) return false;
    const sources = isFile ? [from] : inside(this.files.keys());
    for (const source of sources) {
      const file = this.files.get(source) as Asset;
      const path = to + source.slice(from.length);
      this.admit(path, file.size);
      this.addFile(path, file);
    }
    return true;
  }
}
