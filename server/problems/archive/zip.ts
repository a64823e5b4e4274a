import { buffer } from "node:stream/consumers";
import { crc32 } from "node:zlib";
import { type Entry, fromBufferPromise, type ZipFile } from "yauzl";
import { clip } from "../../model/text/clip.ts";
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

/** The library stops at the first byte beyond the size that the entry declares. */
async function contentsOf(zip: ZipFile, entry: Entry): Promise<Buffer> {
  if (entry.isEncrypted()) throw new ArchiveError("The zip has a password. Make one without.");
  const bytes = await buffer(await zip.openReadStreamPromise(entry));
  if (crc32(bytes) !== entry.crc32) throw new Error(`${entry.fileName} fails its checksum`);
  return bytes;
}

async function unpack(bytes: Uint8Array, name: string, limits: ArchiveLimits): Promise<FileTree> {
  const zip = await fromBufferPromise(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), { lazyEntries: true });
  if (zip.entryCount > limits.entries)
    throw new ArchiveError(`There are more than ${limits.entries} files and folders.`);
  const builder = new FileTreeBuilder(limits);
  const wanted: { path: string; entry: Entry }[] = [];
  // Every limit is checked before anything is unpacked.
  for await (const entry of zip.eachEntry()) {
    const parts = entry.fileName.split("/").filter((part) => part !== "" && part !== ".");
    const path = parts.join("/");
    if (path === "" || entry.fileName.endsWith("/") || isClutter(path)) continue;
    builder.admit(path, entry.uncompressedSize);
    wanted.push({ path, entry });
  }
  for (const { path, entry } of wanted) {
    const contents = await contentsOf(zip, entry);
    if (isLink(entry)) builder.addLink(path, contents.toString("utf8", 0, 1024));
    else builder.addFile(path, contents);
  }
  return builder.finish(name);
}

/** Reads a zip into memory. The tree takes its name from the file's. */
export async function readZip(bytes: Uint8Array, filename: string, limits = ARCHIVE_LIMITS): Promise<FileTree> {
  if (bytes.length > limits.zipBytes) {
    throw new ArchiveError(`The zip is over the limit of ${showBytes(limits.zipBytes)}.`);
  }
  try {
    return await unpack(bytes, filename.replace(/\.(zip|kpp)$/i, ""), limits);
  } catch (error) {
    if (error instanceof ArchiveError) throw error;
    const message = clip((error as Error).message, 200);
    const escaping = /^(?:invalid relative|absolute) path: (.*)/.exec(message)?.[1];
    if (escaping) throw new ArchiveError(`The zip is refused: its entry ${escaping} lies outside its folder.`);
    const reason = /end of central directory/i.test(message) ? "is no zip, or is cut short" : `is damaged: ${message}`;
    throw new ArchiveError(`${filename} ${reason}.`);
  }
}
