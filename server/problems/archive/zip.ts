import { isUtf8 } from "node:buffer";
import { createHash } from "node:crypto";
import { createWriteStream } from "node:fs";
import { stat } from "node:fs/promises";
import { basename, join } from "node:path";
import { pipeline } from "node:stream/promises";
import { crc32 } from "node:zlib";
import { type Entry, openPromise, type ZipFile } from "yauzl";
import type { Asset } from "../../model/asset.ts";
import { clip } from "../../model/text/clip.ts";
import { assetOnDisk } from "./disk.ts";
import {
  ARCHIVE_LIMITS,
  ArchiveError,
  type ArchiveLimits,
  type FileTree,
  FileTreeBuilder,
  isClutter,
  showBytes,
} from "./tree.ts";

const FILE_TYPE = 0o170000;
const LINK = 0o120000;

const isLink = (entry: Entry): boolean => ((entry.externalFileAttributes >>> 16) & FILE_TYPE) === LINK;

/** macOS and `zip` write names in UTF-8 without saying so, and the library then reads them in the code page of DOS. */
function nameOf({ fileName, fileNameRaw }: Entry): string {
  return isUtf8(fileNameRaw) && fileName.length === fileNameRaw.length
    ? fileNameRaw.toString().replaceAll("\\", "/")
    : fileName;
}

/**
 * Writes an entry's contents to `file`. The library stops at the first byte beyond the size that the entry
 * declares.
 */
async function extract(zip: ZipFile, entry: Entry, file: string): Promise<Asset> {
  if (entry.isEncrypted()) throw new ArchiveError("The zip has a password. Make one without.");
  const hash = createHash("sha256");
  let [checksum, size] = [0, 0];
  async function* measure(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    for await (const chunk of chunks) {
      hash.update(chunk);
      checksum = crc32(chunk, checksum);
      size += chunk.length;
      yield chunk;
    }
  }
  await pipeline(await zip.openReadStreamPromise(entry), measure, createWriteStream(file));
  if (checksum !== entry.crc32) throw new Error(`${entry.fileName} fails its checksum`);
  return assetOnDisk(file, { size, sha256: hash.digest("hex") });
}

async function unpack(zip: ZipFile, name: string, scratch: string, limits: ArchiveLimits): Promise<FileTree> {
  if (zip.entryCount > limits.entries)
    throw new ArchiveError(`There are more than ${limits.entries} files and folders.`);
  const builder = new FileTreeBuilder(limits);
  const wanted: { path: string; entry: Entry }[] = [];
  // Every limit is checked before anything is unpacked.
  for await (const entry of zip.eachEntry()) {
    const parts = nameOf(entry)
      .split("/")
      .filter((part) => part !== "" && part !== ".");
    const path = parts.join("/");
    if (path === "" || entry.fileName.endsWith("/") || isClutter(path)) continue;
    builder.admit(path, entry.uncompressedSize);
    wanted.push({ path, entry });
  }
  for (const [index, { path, entry }] of wanted.entries()) {
    const contents = await extract(zip, entry, join(scratch, `${index}`));
    if (isLink(entry)) builder.addLink(path, new TextDecoder().decode(contents.bytes.subarray(0, 1024)));
    else builder.addFile(path, contents);
  }
  return builder.finish(name);
}

function refusalOf(error: Error, filename: string): Error {
  if (error instanceof ArchiveError || "syscall" in error) return error;
  const message = clip(error.message, 200);
  const escaping = /^(?:invalid relative|absolute) path: (.*)/.exec(message)?.[1];
  if (escaping) return new ArchiveError(`The zip is refused: its entry ${escaping} lies outside its folder.`);
  const reason = /end of central directory/i.test(message) ? "is no zip, or is cut short" : `is damaged: ${message}`;
  return new ArchiveError(`${filename} ${reason}.`);
}

/**
 * Unpacks a zip into the folder `scratch`, from which the tree's files are read when they are used. They are numbered
 * there, so no entry's name reaches the disk. The tree takes its name from `filename`.
 */
export async function readZip(
  file: string,
  scratch: string,
  { filename = basename(file), limits = ARCHIVE_LIMITS }: { filename?: string; limits?: ArchiveLimits } = {},
): Promise<FileTree> {
  if ((await stat(file)).size > limits.zipBytes) {
    throw new ArchiveError(`The zip is over the limit of ${showBytes(limits.zipBytes)}.`);
  }
  let zip: ZipFile | undefined;
  try {
    zip = await openPromise(file, { lazyEntries: true, autoClose: false });
    return await unpack(zip, filename.replace(/\.(zip|kpp)$/i, ""), scratch, limits);
  } catch (error) {
    throw refusalOf(error as Error, filename);
  } finally {
    zip?.close();
  }
}
