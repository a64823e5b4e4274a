import { statfs } from "node:fs/promises";
import type { Database } from "./database.ts";

const MB = 1024 ** 2;
const LOW_BYTES = 200 * MB;

/** A warning for the operator if the database's disk is nearly full. */
export async function spaceWarnings(db: Database): Promise<string[]> {
  const file = db.get<{ file: string }>("SELECT file FROM pragma_database_list WHERE name = 'main'")?.file;
  const disk = file ? await statfs(file).catch(() => undefined) : undefined;
  // Some file systems give no size at all.
  if (!disk || disk.blocks === 0 || disk.bavail * disk.bsize >= LOW_BYTES) return [];
  const free = Math.floor((disk.bavail * disk.bsize) / MB);
  return [
    `The data folder's disk has ${free} MiB left, and submissions are refused once it is full. Its folder named cache can be emptied at any time.`,
  ];
}
