// Text to bytes and back. Nothing here is charged for: the callers do that.

import { apply } from "../harness/primordials.ts";
import { min, typedArrayLength, uncurry } from "../meter/primordials.ts";
import { nodeError } from "./host.ts";

export type Encoding = "utf8" | "latin1" | "ascii" | "hex";

const Bytes = Uint8Array;
const Units = Uint16Array;
const { fromCharCode } = String;
const lowerCase = uncurry(String.prototype.toLowerCase);
const CHUNK = 8192;
const REPLACEMENT = 0xfffd;
const HEX = "0123456789abcdef";

export function encodingNamed(name: unknown): Encoding {
  const plain: string = name === undefined || name === null ? "utf8" : lowerCase(`${name}`);
  if (plain === "utf8" || plain === "utf-8") return "utf8";
  if (plain === "latin1" || plain === "binary") return "latin1";
  if (plain === "ascii" || plain === "hex") return plain;
  throw nodeError("ERR_UNKNOWN_ENCODING", `Unknown encoding: ${name}. There are utf8, ascii, latin1 and hex`);
}

function encodeUtf8(text: string): Uint8Array {
  const bytes = new Bytes(3 * text.length);
  let size = 0;
  for (let index = 0; index < text.length; index++) {
    let code = text.charCodeAt(index);
    if (code >> 11 === 0x1b) {
      const low = text.charCodeAt(index + 1);
      const paired = code < 0xdc00 && low >> 10 === 0x37;
      code = paired ? 0x10000 + ((code & 0x3ff) << 10) + (low & 0x3ff) : REPLACEMENT;
      if (paired) index++;
    }
    const more = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    bytes[size++] = more === 0 ? code : (0xff80 >> more) | (code >> (6 * more));
    for (let shift = 6 * more - 6; shift >= 0; shift -= 6) bytes[size++] = 0x80 | ((code >> shift) & 0x3f);
  }
  return new Bytes(bytes.buffer, 0, size);
}

export function encode(text: string, encoding: Encoding): Uint8Array {
  if (encoding === "hex") {
    const pairs = /^(?:[\da-f]{2})*/i.exec(text)?.[0].match(/../g) ?? [];
    return new Bytes(pairs.map((pair) => Number.parseInt(pair, 16)));
  }
  const bytes = new Bytes(text.length);
  let seen = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    bytes[index] = code;
    seen |= code;
  }
  return seen < 0x80 || encoding !== "utf8" ? bytes : encodeUtf8(text);
}

/** Decodes into `units` until they are full. Each broken sequence becomes one replacement character. */
function fillUtf8(bytes: Uint8Array, cursor: { at: number }, end: number, units: Uint16Array, room: number): number {
  let size = 0;
  let { at } = cursor;
  while (at < end && size < room) {
    const lead = bytes[at++];
    if (lead < 0x80) {
      units[size++] = lead;
      continue;
    }
    let more = lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
    let code = more === 0 ? REPLACEMENT : lead & (0x3f >> more);
    let low = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
    let high = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
    for (; more > 0 && at < end && bytes[at] >= low && bytes[at] <= high; more--, low = 0x80, high = 0xbf) {
      code = (code << 6) | (bytes[at++] & 0x3f);
    }
    if (more > 0) code = REPLACEMENT;
    if (code > 0xffff) units[size++] = 0xd7c0 + (code >> 10);
    units[size++] = code > 0xffff ? 0xdc00 | (code & 0x3ff) : code;
  }
  cursor.at = at;
  return size;
}

export function decode(
  bytes: Uint8Array,
  encoding: Encoding,
  start = 0,
  end: number = typedArrayLength(bytes),
): string {
  let text = "";
  const cursor = { at: start };
  // A token at a time is the common case for short stretches, and needs no scratch space.
  for (; end - start <= 32 && encoding !== "hex" && cursor.at < end && bytes[cursor.at] < 0x80; cursor.at++) {
    text += fromCharCode(bytes[cursor.at]);
  }
  if (cursor.at >= end) return text;
  if (encoding === "hex") {
    for (let at = start; at < end; at++) text += HEX[bytes[at] >> 4] + HEX[bytes[at] & 15];
    return text;
  }
  const room = min(end - start, CHUNK);
  const units = new Units(room + 1);
  const mask = encoding === "ascii" ? 0x7f : 0xff;
  while (cursor.at < end) {
    let size = 0;
    if (encoding === "utf8") size = fillUtf8(bytes, cursor, end, units, room);
    else while (cursor.at < end && size < room) units[size++] = bytes[cursor.at++] & mask;
    text += apply(fromCharCode, undefined, new Units(units.buffer, 0, size));
  }
  return text;
}

/** Whether the bytes are still the ASCII text that they were made from, which is quicker to learn than to decode. */
export function spells(bytes: Uint8Array, text: string): boolean {
  if (typedArrayLength(bytes) !== text.length) return false;
  for (let index = 0; index < text.length; index++) {
    if (bytes[index] !== text.charCodeAt(index) || bytes[index] > 0x7f) return false;
  }
  return true;
}

/** How many bytes at the end begin a character without completing it. */
export function unfinishedBytes(bytes: Uint8Array): number {
  for (let back = 1; back <= 3 && back <= bytes.length; back++) {
    const byte = bytes[bytes.length - back];
    if (byte >> 6 !== 2) return byte >= (back === 1 ? 0xc2 : back === 2 ? 0xe0 : 0xf0) ? back : 0;
  }
  return 0;
}
