import { sliceText } from "../harness/primordials.ts";
import { EventEmitter, EventIterator, FEED } from "./events.ts";
import { type Callback, type Host, nodeError } from "./host.ts";
import { findText, Input } from "./input.ts";
import { ReadStream, TEXT, type WriteStream } from "./streams.ts";

interface Options {
  input?: unknown;
  output?: WriteStream;
  prompt?: string;
}

/** The `readline` module's interface, on input that is no terminal. */
class Interface extends EventEmitter {
  readonly input: ReadStream;
  readonly output?: WriteStream;
  readonly terminal = false;
  closed = false;
  #prompt: string;
  #answer?: Callback;
  #iterator?: EventIterator;
  /** A last line without an ending, which waits for the end of the input. */
  #unfinished?: string;
  readonly #host: Host;

  constructor(host: Host, { input, output, prompt = "> " }: Options) {
    super();
    if (!(input instanceof ReadStream)) throw new TypeError("readline needs process.stdin as its input");
    this.input = input;
    this.output = output;
    this.#prompt = prompt;
    this.#host = host;
    host.free(() => input.on(TEXT, this.#onText).on("end", this.#onEnd).resume());
  }

  question(query: string, options?: unknown, callback: unknown = options): unknown {
    if (this.closed) throw nodeError("ERR_USE_AFTER_CLOSE", "readline was closed");
    if (typeof callback !== "function") return undefined;
    this.#answer ??= callback as Callback;
    this.output?.write(`${query}`);
    this.resume();
  }

  setPrompt(prompt: string): void {
    this.#prompt = prompt;
  }

  prompt(): void {
    this.output?.write(this.#prompt);
  }

  pause(): this {
    this.input.pause();
    return this;
  }

  resume(): this {
    this.input.resume();
    return this;
  }

  close(): void {
    if (this.closed) return;
    this.closed = true;
    this.input.pause().off(TEXT, this.#onText).off("end", this.#onEnd);
    this.emit("close");
  }

  [Symbol.asyncIterator](): AsyncIterableIterator<unknown> {
    this.#iterator ??= new EventIterator(this, "line", "close", this.closed);
    return this.#iterator;
  }

  readonly #onText = (given: string): void => {
    const text = findText(given, "\r", 0) < 0 ? given : this.#host.free(() => given.replace(/\r\n?/g, "\n"));
    let end = text.length;
    while (end > 0 && text[end - 1] !== "\n") end--;
    if (end < text.length) this.#unfinished = sliceText(text, end, text.length);
    const lines = new Input(sliceText(text, 0, end));
    if (!this.#answer && this.listenerCount("line") === 1 && this.#iterator?.[FEED](() => lines.line())) return;
    for (let line = lines.line(); line !== undefined; line = lines.line()) this.#deliver(line);
  };

  readonly #onEnd = (): void => {
    if (this.#unfinished !== undefined) this.#deliver(this.#unfinished);
    this.close();
  };

  #deliver(line: string): void {
    const answer = this.#answer;
    this.#answer = undefined;
    if (answer) answer(line);
    else this.emit("line", line);
  }
}

class PromisingInterface extends Interface {
  override question(query: string): Promise<string> {
    return new Promise((resolve) => super.question(query, resolve));
  }
}

export function createReadline(host: Host) {
  const moduleOf = (Kind: typeof Interface) => ({
    Interface: Kind,
    createInterface: (first: Options, output?: WriteStream): Interface =>
      new Kind(host, first instanceof ReadStream ? { input: first, output } : { ...first }),
  });
  return { ...moduleOf(Interface), promises: moduleOf(PromisingInterface) };
}
