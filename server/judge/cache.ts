import { createHash, randomUUID } from "node:crypto";
import { mkdir, readdir, readFile, rename, rm, stat, utimes, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { deserialize, serialize } from "node:v8";
import { crc32 } from "node:zlib";

export const DEFAULT_CACHE_BYTES = 2 * 1024 ** 3;

export const hashOf = (...parts: unknown[]): string => createHash("sha256").update(JSON.stringify(parts)).digest("hex");

const V8_HEADER = 0xff;

/** An entry is a checksum and a serialised value. */
const isIntact = (entry: Buffer): boolean =>
  entry[4] === V8_HEADER && entry.readUInt32BE(0) === crc32(entry.subarray(4));

/**
 * Values on disk, in V8's own format, which reads long strings quickest. Each is made on first need. Everything in it can be made again, so a damaged entry is rebuilt, a
 * failed write is ignored, and the entries used least recently go when the folder is over its limit.
 */
export class Cache {
  private readonly folder: string;
  private readonly maxBytes: number;
  private readonly pending = new Map<string, Promise<unknown>>();
  private writtenSinceTrim = Number.POSITIVE_INFINITY;

  constructor(folder: string, maxBytes = DEFAULT_CACHE_BYTES) {
    this.folder = folder;
    this.maxBytes = maxBytes;
  }

  /** Callers that ask for one key at once share one result, so they must not change it. */
  get<T>(key: string, make: () => Promise<T>): Promise<T> {
    const running = this.pending.get(key) ?? this.load(key, make).finally(() => this.pending.delete(key));
    this.pending.set(key, running);
    return running as Promise<T>;
  }

  private async load<T>(key: string, make: () => Promise<T>): Promise<T> {
    const file = join(this.folder, `${key}.entry`);
    const stored = await readFile(file).catch(() => undefined);
    if (stored && isIntact(stored)) {
      const now = new Date();
      utimes(file, now, now).catch(() => {});
      return deserialize(stored.subarray(4));
    }
    const value = await make();
    await this.store(file, Buffer.concat([Buffer.alloc(4), serialize(value)]));
    return value;
  }

  private async store(file: string, bytes: Buffer): Promise<void> {
    const draft = `${file}.${randomUUID()}`;
    bytes.writeUInt32BE(crc32(bytes.subarray(4)), 0);
    try {
      await mkdir(this.folder, { recursive: true });
      await writeFile(draft, bytes);
      await rename(draft, file);
      this.writtenSinceTrim += bytes.length;
      if (this.writtenSinceTrim > this.maxBytes / 10) await this.trim();
    } catch {
      await rm(draft, { force: true }).catch(() => {});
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
