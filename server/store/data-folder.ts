import { randomBytes } from "node:crypto";
import { existsSync, linkSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";

/** The one folder that holds everything an installation stores. */
export interface DataFolder {
  path: string;
  /** The secret that seeds this installation's hidden tests. */
  salt: string;
  cacheFolder: string;
}

export class DataFolderError extends Error {}

function defaultPath(): string {
  const base = process.env.XDG_DATA_HOME || process.env.LOCALAPPDATA || join(homedir(), ".local", "share");
  return join(base, "geojudge");
}

/** Writes a temporary file and links it into place, so processes that start together all read the same complete salt. */
function createSalt(file: string): void {
  const draft = `${file}.${process.pid}`;
  try {
    writeFileSync(draft, `${randomBytes(32).toString("hex")}\n`, { mode: 0o600, flush: true });
    linkSync(draft, file);
  } catch (error) {
    if (!existsSync(file)) throw error;
  } finally {
    rmSync(draft, { force: true });
  }
}

/** The given folder, or else GEOJUDGE_DATA, or else the user's data folder. */
export const dataPath = (given?: string): string => resolve(given || process.env.GEOJUDGE_DATA || defaultPath());

/** A warning if root is about to write into another user's data folder, since that user's server couldn't read the files. */
export function ownerWarning(given?: string): string | undefined {
  const path = dataPath(given);
  if (process.getuid?.() !== 0 || !existsSync(path)) return undefined;
  const { uid } = statSync(path);
  if (uid === 0) return undefined;
  return `${path} belongs to user ${uid}, whose server may be unable to read what root writes there. Run geojudge as that user, and mend the folder with chown -R ${uid}.`;
}

/** Creates the folder on first use. */
export function openDataFolder(given?: string): DataFolder {
  const path = dataPath(given);
  const saltFile = join(path, "salt");
  try {
    mkdirSync(path, { recursive: true, mode: 0o700 });
    if (!existsSync(saltFile)) createSalt(saltFile);
    const salt = readFileSync(saltFile, "utf8").trim();
    if (salt === "") throw new Error("its file named salt is empty; restore it from a backup");
    return { path, salt, cacheFolder: join(path, "cache") };
  } catch (error) {
    throw new DataFolderError(`The data folder ${path} can't be used: ${(error as Error).message}`);
  }
}
