import { createHash, randomUUID } from "node:crypto";
import { utimesSync } from "node:fs";
import { mkdir, readdir, readFile, rename, rm, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { deserialize, serialize } from "node:v8";
import { isSealed, SEAL_BYTES, seal } from "./seal.ts";

export const DEFAULT_CACHE_BYTES = 2 * 1024 ** 3;

/** The entries read last stay in memory too: near a deadline, everyone submits to the same few problems. */
const RECENT_BYTES = 48 * 1024 ** 2;

/** After a failed write, no file is made for so long. */
const PAUSE_MS = 60_000;

export const hashOf = (...parts: unknown[]): string => createHash("sha256").update(JSON.stringify(parts)).digest("hex");

interface Entry {
  value: unknown;
  bytes: number;
}

/** Marks the file as used, if it exists. */
function touch(file: string): boolean {
  try {
    utimesSync(file, new Date(), new Date());
    return true;
  } catch {
    return false;
  }
}

async function read(file: string): Promise<Entry | undefined> {
  try {
    const stored = await readFile(file);
    return isSealed(stored) ? { value: deserialize(stored.subarray(SEAL_BYTES)), bytes: stored.length } : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Values on disk, in V8's own format, which reads long strings quickest. Each is made on first need. Everything in it
 * can be made again, so a damaged entry is rebuilt, one that can't be written is kept in memory, and those used least
 * recently go when the folder is over its limit.
 */
export class Cache {
  private readonly folder: string;
  private readonly maxBytes: number;
  private readonly pending = new Map<string, Promise<unknown>>();
  /** The one used last is at the end. */
  private readonly recent = new Map<string, Entry>();
  private recentBytes = 0;
  private writtenSinceTrim = Number.POSITIVE_INFINITY;
  private pausedUntil = 0;

  constructor(folder: string, maxBytes = DEFAULT_CACHE_BYTES) {
    this.folder = folder;
    this.maxBytes = maxBytes;
  }

  /** Callers that ask for one key may share one result, so they must not change it. */
  get<T>(key: string, make: () => Promise<T>): Promise<T> {
    return this.once(key, () => this.load(key, make));
  }

  /** The path of a sealed file of these bytes, for another process to read. Nothing if it can't be written. */
  async file(key: string, make: () => Promise<Uint8Array>): Promise<string | undefined> {
    const file = this.fileOf(key);
    if (touch(file)) return file;
    if (performance.now() < this.pausedUntil) return undefined;
    await this.once(key, async () => this.store(file, await make()));
    return touch(file) ? file : undefined;
  }

  /** Removes the key's file if it is damaged. */
  async vet(key: string): Promise<void> {
    const file = this.fileOf(key);
    if (!(await readFile(file).then(isSealed, () => false))) await rm(file, { force: true }).catch(() => {});
  }

  /** Whether the value has been made. It may still turn out to be damaged. */
  async has(key: string): Promise<boolean> {
    return this.recent.has(key) || stat(this.fileOf(key)).then(Boolean, () => false);
  }

  private once<T>(key: string, work: () => Promise<T>): Promise<T> {
    const running = this.pending.get(key) ?? work().finally(() => this.pending.delete(key));
    this.pending.set(key, running);
    return running as Promise<T>;
  }

  private fileOf(key: string): string {
    return join(this.folder, `${key}.entry`);
  }

  private async load<T>(key: string, make: () => Promise<T>): Promise<T> {
    const file = this.fileOf(key);
    const found = this.recent.get(key) ?? (await read(file));
    if (found) {
      touch(file);
      this.keep(key, found);
      return found.value as T;
    }
    const value = await make();
    const body = serialize(value);
    if (!(await this.store(file, body))) this.keep(key, { value, bytes: body.length });
    return value;
  }

  private keep(key: string, entry: Entry): void {
    if (entry.bytes > RECENT_BYTES / 2) return;
    if (!this.recent.delete(key)) this.recentBytes += entry.bytes;
    this.recent.set(key, entry);
    for (const [oldest, { bytes }] of this.recent) {
      if (this.recentBytes <= RECENT_BYTES) return;
      this.recent.delete(oldest);
      this.recentBytes -= bytes;
    }
  }

  /** Resolves to whether it was written. */
  private async store(file: string, body: Uint8Array): Promise<boolean> {
    const draft = `${file}.${randomUUID()}`;
    const bytes = seal(body);
    try {
      await mkdir(this.folder, { recursive: true });
      await writeFile(draft, bytes);
      await rename(draft, file);
      this.writtenSinceTrim += bytes.length;
      if (this.writtenSinceTrim > this.maxBytes / 10) await this.trim();
      return true;
    } catch {
      this.pausedUntil = performance.now() + PAUSE_MS;
      await rm(draft, { force: true }).catch(() => {});
      return false;
    }
  }

  /** Leaves a tenth of the limit free: what may be written before the next trim. */
  private async trim(): Promise<void> {
    this.writtenSinceTrim = 0;
    const names = (await readdir(this.folder)).filter((name) => name.includes(".entry"));
    const entries = await Promise.all(
      names.map(async (name) => {
        const path = join(this.folder, name);
        const { size, mtimeMs } = await stat(path).catch(() => ({ size: 0, mtimeMs: 0 }));
        return { path, size, mtimeMs };
      }),
    );
    let kept = 0;
    for (const { path, size } of entries.sort((a, b) => b.mtimeMs - a.mtimeMs)) {
      kept += size;
      if (kept > 0.9 * this.maxBytes) await rm(path, { force: true });
    }
  }
}
