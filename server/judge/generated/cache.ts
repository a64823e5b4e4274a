import { randomUUID } from "node:crypto";
import { mkdir, readdir, readFile, rename, rm, stat, utimes, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { deserialize, serialize } from "node:v8";
import { crc32 } from "node:zlib";
import { LRUCache } from "lru-cache";

const DEFAULT_CACHE_BYTES = 2 * 1024 ** 3;

/** The entries read last stay in memory too: near a deadline, everyone submits to the same few problems. */
const RECENT_BYTES = 48 * 1024 ** 2;

/** A file begins with the checksum of the rest. */
const CHECKSUM_BYTES = 4;

interface Entry {
  value: unknown;
  bytes: number;
}

async function read(file: string): Promise<Entry | undefined> {
  try {
    const stored = await readFile(file);
    const body = stored.subarray(CHECKSUM_BYTES);
    return stored.readUInt32BE() === crc32(body) ? { value: deserialize(body), bytes: body.length } : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Values on disk, in V8's own format, which reads long strings quickest. Each is made on first need and can be made again.
 * So a damaged entry is rebuilt, one that can't be written is kept in memory, and the least recently used ones are deleted
 * when the folder is over its limit.
 */
export class Cache {
  readonly #folder: string;
  readonly #maxBytes: number;
  readonly #pending = new Map<string, Promise<unknown>>();
  readonly #recent = new LRUCache<string, Entry>({
    maxSize: RECENT_BYTES,
    maxEntrySize: RECENT_BYTES / 2,
    sizeCalculation: ({ bytes }) => bytes,
  });
  #writtenSinceTrim = Number.POSITIVE_INFINITY;

  constructor(folder: string, maxBytes = DEFAULT_CACHE_BYTES) {
    this.#folder = folder;
    this.#maxBytes = maxBytes;
  }

  /** Callers that ask for one key may share one result, so they must not change it. */
  get<T>(key: string, make: () => Promise<T>): Promise<T> {
    const running = this.#pending.get(key) ?? this.#load(key, make).finally(() => this.#pending.delete(key));
    this.#pending.set(key, running);
    return running as Promise<T>;
  }

  async #load<T>(key: string, make: () => Promise<T>): Promise<T> {
    const file = join(this.#folder, `${key}.entry`);
    const found = this.#recent.get(key) ?? (await read(file));
    if (found) {
      // The time of a file is when it was last used.
      utimes(file, new Date(), new Date()).catch(() => {});
      this.#recent.set(key, found);
      return found.value as T;
    }
    const value = await make();
    const body = serialize(value);
    if (!(await this.#store(file, body))) this.#recent.set(key, { value, bytes: body.length });
    return value;
  }

  /** Resolves to whether it was written. */
  async #store(file: string, body: Uint8Array): Promise<boolean> {
    const draft = `${file}.${randomUUID()}`;
    const checksum = Buffer.alloc(CHECKSUM_BYTES);
    checksum.writeUInt32BE(crc32(body));
    try {
      await mkdir(this.#folder, { recursive: true });
      await writeFile(draft, [checksum, body]);
      await rename(draft, file);
      this.#writtenSinceTrim += body.length;
      if (this.#writtenSinceTrim > this.#maxBytes / 10) await this.#trim();
      return true;
    } catch {
      await rm(draft, { force: true }).catch(() => {});
      return false;
    }
  }

  /** Leaves a tenth of the limit free, which is what may be written before the next trim. */
  async #trim(): Promise<void> {
    this.#writtenSinceTrim = 0;
    const names = (await readdir(this.#folder)).filter((name) => name.includes(".entry"));
    const entries = await Promise.all(
      names.map(async (name) => {
        const path = join(this.#folder, name);
        const { size, mtimeMs } = await stat(path).catch(() => ({ size: 0, mtimeMs: 0 }));
        return { path, size, mtimeMs };
      }),
    );
    let kept = 0;
    for (const { path, size } of entries.sort((a, b) => b.mtimeMs - a.mtimeMs)) {
      kept += size;
      if (kept > 0.9 * this.#maxBytes) await rm(path, { force: true });
    }
  }
}
