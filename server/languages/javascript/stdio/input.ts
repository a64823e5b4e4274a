import { sliceText } from "../harness/primordials.ts";
import { min, uncurry } from "../meter/primordials.ts";
import { decode, encode } from "./encodings.ts";

export const findText: (text: string, wanted: string, from: number) => number = uncurry(String.prototype.indexOf);

const RETURN = 13;

/** Standard input. Every way of reading it shares one position. */
export class Input {
  private text: string;
  /** The rest as bytes, while it is being read that way. */
  private bytes?: Uint8Array;
  private at = 0;

  constructor(text: string) {
    this.text = text;
  }

  get isSpent(): boolean {
    return this.at >= (this.bytes ?? this.text).length;
  }

  rest(): string {
    this.backToText();
    const rest = sliceText(this.text, this.at, this.text.length);
    this.at = this.text.length;
    return rest;
  }

  /** The next line without its ending, unless there is none. */
  line(): string | undefined {
    if (this.bytes) this.backToText();
    const { text, at } = this;
    if (at >= text.length) return undefined;
    const found = findText(text, "\n", at);
    const end = found < 0 ? text.length : found;
    this.at = end + 1;
    return sliceText(text, at, end > at && text.charCodeAt(end - 1) === RETURN ? end - 1 : end);
  }

  /** Copies up to `length` bytes, and returns how many. */
  read(target: Uint8Array, offset: number, length: number): number {
    if (!this.bytes) {
      this.bytes = encode(this.rest(), "utf8");
      this.at = 0;
    }
    const { bytes, at } = this;
    const count = min(length, bytes.length - at);
    for (let index = 0; index < count; index++) target[offset + index] = bytes[at + index];
    this.at += count;
    return count;
  }

  private backToText(): void {
    if (!this.bytes) return;
    this.text = decode(this.bytes, "utf8", this.at);
    this.bytes = undefined;
    this.at = 0;
  }
}
