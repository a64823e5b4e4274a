import { isView } from "../harness/primordials.ts";
import type { Buffers } from "./buffer.ts";
import { decode, encode, unfinishedBytes } from "./encodings.ts";
import { EventEmitter, EventIterator, LISTENING } from "./events.ts";
import type { Callback } from "./host.ts";
import type { Input } from "./input.ts";
import type { Loop } from "./loop.ts";

/** The event by which `readline` gets the input as text, whatever the stream's encoding. */
export const TEXT = Symbol("text");

/** `process.stdin`. All of the input comes as one chunk, so no solution trips over a boundary. */
export class ReadStream extends EventEmitter {
  readonly fd = 0;
  readableEnded = false;
  readonly #input: Input;
  readonly #loop: Loop;
  readonly #buffers: Buffers;
  #encoding: unknown;
  /** Undefined until someone pauses or resumes. */
  #flowing: boolean | undefined;
  #posted = false;

  constructor(input: Input, loop: Loop, buffers: Buffers) {
    super();
    this.#input = input;
    this.#loop = loop;
    this.#buffers = buffers;
  }

  override [LISTENING](name: string | symbol): void {
    if (name === "data" && this.#flowing !== false) this.resume();
    if (name === "readable") this.#pumpSoon();
  }

  setEncoding(encoding = "utf8"): this {
    this.#encoding = encoding;
    return this;
  }

  resume(): this {
    this.#flowing = true;
    this.#pumpSoon();
    return this;
  }

  pause(): this {
    this.#flowing = false;
    return this;
  }

  isPaused(): boolean {
    return this.#flowing === false;
  }

  read(size?: number): string | Uint8Array | null {
    if (this.#input.isSpent) return null;
    this.#pumpSoon();
    if (!size) return this.#buffers.present(this.#input.rest(), this.#encoding);
    const chunk = this.#buffers.globals.Buffer.alloc(size);
    const count = this.#input.read(chunk, 0, size);
    return this.#encoding ? chunk.toString(`${this.#encoding}`, 0, count) : chunk.subarray(0, count);
  }

  pipe(target: WriteStream): WriteStream {
    this.on("data", (chunk) => target.write(chunk));
    return target;
  }

  destroy(): this {
    this.readableEnded = true;
    return this;
  }

  unref(): this {
    return this;
  }

  [Symbol.asyncIterator](): AsyncIterableIterator<unknown> {
    return new EventIterator(this.resume(), "data", "end", this.readableEnded);
  }

  #pumpSoon(): void {
    if (!this.#posted) this.#loop.post(() => this.#pump());
    this.#posted = true;
  }

  #pump(): void {
    this.#posted = false;
    if (this.readableEnded) return;
    const isSpent = this.#input.isSpent;
    const isPulled = this.emit("readable");
    if (!isPulled && !this.#flowing) return;
    if (isSpent) {
      this.readableEnded = true;
      this.emit("end");
      this.#loop.nextTick(() => this.emit("close"));
    } else if (!isPulled) {
      const text = this.#input.rest();
      this.#pumpSoon();
      this.emit(TEXT, text);
      if (this.listenerCount("data") > 0) this.emit("data", this.#buffers.present(text, this.#encoding));
    }
  }
}

/** `process.stdout` and `process.stderr`. */
export class WriteStream extends EventEmitter {
  readonly fd: number;
  readonly writable = true;
  readonly #write: (text: string) => void;
  readonly #loop: Loop;
  /** The start of a character whose other bytes are still to come. */
  #held: number[] = [];

  constructor(fd: number, write: (text: string) => void, loop: Loop) {
    super();
    this.fd = fd;
    this.#write = write;
    this.#loop = loop;
  }

  write(chunk: unknown, encoding?: string | Callback, done?: Callback): boolean {
    if (typeof chunk === "string") this.#write(chunk);
    else if (isView(chunk)) this.#writeBytes(new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength));
    else throw new TypeError('The "chunk" argument must be of type string or an instance of Buffer');
    const callback = typeof encoding === "function" ? encoding : done;
    if (callback) this.#loop.nextTick(callback);
    return true;
  }

  end(chunk?: unknown, encoding?: string | Callback, done?: Callback): this {
    if (typeof chunk === "function") this.write("", chunk as Callback);
    else this.write(chunk ?? "", encoding, done);
    this.#loop.nextTick(() => this.emit("finish"));
    return this;
  }

  cork(): void {}

  uncork(): void {}

  setDefaultEncoding(): this {
    return this;
  }

  #writeBytes(given: Uint8Array): void {
    const bytes = this.#held.length > 0 ? Uint8Array.from([...this.#held, ...given]) : given;
    const end = bytes.length - unfinishedBytes(bytes);
    this.#held = end < bytes.length ? [...bytes.subarray(end)] : [];
    this.#write(decode(bytes, "utf8", 0, end));
  }
}

/** What `fs.writeSync` returns for a text. */
export const byteCount = (text: string): number => {
  for (let index = 0; index < text.length; index++) {
    if (text.charCodeAt(index) > 0x7f) return encode(text, "utf8").length;
  }
  return text.length;
};
