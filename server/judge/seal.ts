// A file that begins with the checksum of the rest.
import { crc32 } from "node:zlib";

export const SEAL_BYTES = 4;

export function seal(body: Uint8Array): Buffer {
  const bytes = Buffer.concat([Buffer.alloc(SEAL_BYTES), body]);
  bytes.writeUInt32BE(crc32(body));
  return bytes;
}

export const isSealed = (bytes: Buffer): boolean =>
  bytes.length >= SEAL_BYTES && bytes.readUInt32BE() === crc32(bytes.subarray(SEAL_BYTES));
