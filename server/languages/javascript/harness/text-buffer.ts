import { apply, bare, charCodeAt, fromCharCode, join } from "./primordials.ts";

const CHUNK = 4096;
const MINUS = 45;
const ZERO = 48;

/** A long text made of tiny pieces. Character codes in one array cost far less than a string for each piece. */
export class TextBuffer {
  length = 0;
  private readonly chunks = bare<string[]>([]);
  private readonly codes = bare<number[]>([]);
  private count = 0;

  code(code: number): void {
    this.codes[this.count++] = code;
    this.length++;
    if (this.count === CHUNK) this.flush();
  }

  text(text: string): void {
    for (let index = 0; index < text.length; index++) this.code(charCodeAt(text, index));
  }

  number(value: number): void {
    if (!(value > -1e9 && value < 1e9) || (value | 0) !== value) this.text(`${value}`);
    else {
      if (value < 0) this.code(MINUS);
      this.digits(value < 0 ? -value | 0 : value | 0);
    }
  }

  /** Ends the writing. */
  result(): string {
    this.codes.length = this.count;
    this.flush();
    return join(this.chunks, "");
  }

  private digits(value: number): void {
    const rest = (value / 10) | 0;
    if (rest > 0) this.digits(rest);
    this.code(ZERO + value - 10 * rest);
  }

  private flush(): void {
    this.chunks[this.chunks.length] = apply(fromCharCode, undefined, this.codes);
    this.count = 0;
  }
}
