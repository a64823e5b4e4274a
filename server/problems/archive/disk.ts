// Large files stay on the disk, so that a package never has to fit into memory.
import { readFileSync } from "node:fs";
import { mkdir, mkdtemp, readdir, rm, stat } from "node:fs/promises";
import { join } from "node:path";
import type { Asset } from "../../model/asset.ts";

/** No import takes this long, so an older scratch folder was left by a process that was killed. */
const ABANDONED_MS = 6 * 60 * 60 * 1000;

/** Its bytes are read at each use. */
export const assetOnDisk = (file: string, metadata: Omit<Asset, "bytes">): Asset => ({
  ...metadata,
  get bytes(): Uint8Array {
    return readFileSync(file);
  },
});

const remove = (folder: string): Promise<void> => rm(folder, { recursive: true, force: true });

/** Lends `work` an empty folder. It lies in the data folder, because the system's temporary folder may be in memory. */
export async function withScratchFolder<T>(dataFolder: string, work: (folder: string) => Promise<T>): Promise<T> {
  const parent = join(dataFolder, "imports");
  await mkdir(parent, { recursive: true });
  for (const name of await readdir(parent)) {
    const stats = await stat(join(parent, name)).catch(() => undefined);
    if (stats && Date.now() - stats.mtimeMs > ABANDONED_MS) await remove(join(parent, name));
  }
  const folder = await mkdtemp(join(parent, "zip-"));
  try {
    return await work(folder);
  } finally {
    await remove(folder);
  }
}
