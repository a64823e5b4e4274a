import { isView } from "../harness/primordials.ts";
import { MOVE } from "../meter/counter.ts";
import { position } from "../meter/sizes.ts";
import { decode, encode, encodingNamed, spells } from "./encodings.ts";
import { assign, type Host } from "./host.ts";
import { CUSTOM } from "./inspect.ts";

type Source = string | number | ArrayLike<number> | ArrayBuffer;

const clamp = (index: number | undefined, length: number, otherwise: number): number =>
  index === undefined ? otherwise : position(index > 0 ? index : 0, length, otherwise);

/** `Buffer`, `TextDecoder` and `TextEncoder`, made once the meter has wrapped `Uint8Array`. */
export function createBuffers(host: Host) {
  /** The last whole input that was handed out as bytes. Most solutions turn it straight back into text. */
  let original: { bytes: Uint8Array; text: string } | undefined;

  function bytesOf(text: string, encoding: unknown): Uint8Array {
    host.charge(text.length * MOVE, "Buffer");
    return encode(text, encodingNamed(encoding));
  }

  function textOf(bytes: Uint8Array, name: unknown, start = 0, end = bytes.length): string {
    const encoding = encodingNamed(name);
    host.charge((end - start) * MOVE, "Buffer");
    const isWhole = original?.bytes === bytes && end - start === bytes.length && encoding !== "hex";
    return original && isWhole && spells(bytes, original.text) ? original.text : decode(bytes, encoding, start, end);
  }

  const wrap = (bytes: Uint8Array): Buffer => new Buffer(bytes.buffer as ArrayBuffer, bytes.byteOffset, bytes.length);

  class Buffer extends Uint8Array {
    static alloc(size: number, fill: string | number = 0): Buffer {
      const buffer = new Buffer(size);
      const pattern = typeof fill === "string" ? bytesOf(fill, "utf8") : [fill];
      if (fill === 0) return buffer;
      for (let at = 0; at < buffer.length; at++) buffer[at] = pattern[at % pattern.length];
      return buffer;
    }

    static allocUnsafe = (size: number): Buffer => new Buffer(size);
    static allocUnsafeSlow = Buffer.allocUnsafe;
    static isBuffer = (value: unknown): boolean => value instanceof Buffer;
    static byteLength = (value: string | Uint8Array, encoding?: string): number =>
      typeof value === "string" ? bytesOf(value, encoding).length : value.byteLength;

    static concat(parts: Uint8Array[], size = parts.reduce((sum, part) => sum + part.length, 0)): Buffer {
      const whole = new Buffer(size);
      parts.reduce((at, part) => at + Buffer.prototype.copy.call(part, whole, at), 0);
      if (parts.length === 1 && original?.bytes === parts[0]) original.bytes = whole;
      return whole;
    }

    override toString(encoding?: string, start?: number, end?: number): string {
      return textOf(this, encoding, clamp(start, this.length, 0), clamp(end, this.length, this.length));
    }

    override slice(start?: number, end?: number): Uint8Array<ArrayBuffer> {
      return this.subarray(start, end);
    }

    override indexOf(wanted: number | string | Uint8Array, from = 0): number {
      if (typeof wanted === "number") return super.indexOf(wanted & 0xff, from);
      const pattern = typeof wanted === "string" ? bytesOf(wanted, "utf8") : wanted;
      for (let at = position(from, this.length, 0); at + pattern.length <= this.length; at++) {
        let same = 0;
        while (same < pattern.length && this[at + same] === pattern[same]) same++;
        host.charge((same + 1) * MOVE, "Buffer");
        if (same === pattern.length) return at;
      }
      return -1;
    }

    override includes(wanted: number | string | Uint8Array, from?: number): boolean {
      return this.indexOf(wanted, from) >= 0;
    }

    equals(other: Uint8Array): boolean {
      return this.length === other.length && this.indexOf(other) === 0;
    }

    copy(target: Uint8Array, at = 0, start = 0, end = this.length): number {
      if (at >= target.length) return 0;
      const part = this.subarray(start, Math.min(end, start + target.length - at));
      target.set(part, at);
      return part.length;
    }

    /** `write(text[, offset[, length]][, encoding])`. */
    write(text: string, ...rest: (number | string)[]): number {
      const encoding = typeof rest[rest.length - 1] === "string" ? rest.pop() : undefined;
      const [at = 0, length = this.length] = rest as number[];
      const bytes = bytesOf(text, encoding);
      const count = Math.min(length, bytes.length, this.length - at);
      for (let index = 0; index < count; index++) this[at + index] = bytes[index];
      return count;
    }

    readUInt8(at = 0): number {
      return this[at];
    }

    readInt8(at = 0): number {
      return (this[at] << 24) >> 24;
    }

    writeUInt8(value: number, at = 0): number {
      this[at] = value;
      return at + 1;
    }

    [CUSTOM](): string {
      const more = this.length - 50;
      const shown = this.toString("hex", 0, 50).replace(/..(?=.)/g, "$& ");
      return `<Buffer ${shown}${more > 0 ? ` ... ${more} more byte${more > 1 ? "s" : ""}` : ""}>`;
    }
  }

  function from(source: Source, encodingOrOffset?: string | number, length?: number): Buffer {
    if (typeof source === "string") return wrap(bytesOf(source, encodingOrOffset));
    return new Buffer(source as ArrayBuffer, encodingOrOffset as number, length);
  }

  class TextDecoder {
    readonly #encoding: string | undefined;

    constructor(encoding?: string) {
      this.#encoding = encoding;
    }

    decode(source: ArrayBuffer | Uint8Array = new ArrayBuffer(0)): string {
      const text = textOf(isView(source) ? source : new Uint8Array(source), this.#encoding);
      return text[0] === "\uFEFF" ? text.slice(1) : text;
    }
  }

  class TextEncoder {
    encode(text = ""): Uint8Array {
      return new Uint8Array(bytesOf(`${text}`, "utf8"));
    }
  }

  return {
    globals: { Buffer: assign(Buffer, { from }), TextDecoder, TextEncoder },
    /** Input as Node hands it over: text if an encoding is named, or else a Buffer. It costs nothing. */
    present(text: string, name: unknown): string | Uint8Array {
      const encoding = name === undefined || name === null ? undefined : encodingNamed(name);
      if (encoding === "utf8") return text;
      const bytes = encode(text, "utf8");
      if (encoding) return bytes.length === text.length && encoding !== "hex" ? text : decode(bytes, encoding);
      original = { bytes: wrap(bytes), text };
      return original.bytes;
    },
  };
}

export type Buffers = ReturnType<typeof createBuffers>;
