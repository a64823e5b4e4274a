import { Cursor, numberIn } from "./compare.ts";
import { invalid, preview, wrong } from "./faults.ts";

/** Reads a text token by token. Whatever doesn't fit is a fault of the input or of the output, as the text is. */
export class Tokens {
  private readonly cursor: Cursor;
  private readonly whose: "the input" | "your output";
  private next = "";

  constructor(text: string, whose: Tokens["whose"]) {
    this.cursor = new Cursor(text);
    this.whose = whose;
    this.advance();
  }

  get atEnd(): boolean {
    return this.next === "";
  }

  /** The next token, which stays unread. It is empty at the end. */
  peek(): string {
    return this.next;
  }

  word(): string {
    return this.atEnd ? this.refuse("a word") : this.advance();
  }

  integer(min = Number.MIN_SAFE_INTEGER, max = Number.MAX_SAFE_INTEGER): number {
    const value = /^[+-]?\d+$/.test(this.next) ? Number(this.next) : Number.NaN;
    if (!(value >= min && value <= max)) {
      const isBounded = min > Number.MIN_SAFE_INTEGER && max < Number.MAX_SAFE_INTEGER;
      this.refuse(isBounded ? `an integer from ${min} to ${max}` : "an integer");
    }
    this.advance();
    return value || 0;
  }

  real(): number {
    const value = numberIn(this.next) ?? this.refuse("a number");
    this.advance();
    return value;
  }

  /** Two integers. */
  point(): [number, number] {
    return [this.integer(), this.integer()];
  }

  list<T>(count: number, read: (index: number) => T): T[] {
    const items: T[] = [];
    while (items.length < count) items.push(read(items.length));
    return items;
  }

  end(): void {
    if (!this.atEnd) this.refuse("nothing more");
  }

  private advance(): string {
    const token = this.next;
    this.cursor.take(true);
    this.next = this.cursor.take(false);
    return token;
  }

  private refuse(wanted: string): never {
    const clause = this.atEnd
      ? `${this.whose} ends where it should have ${wanted}`
      : `line ${this.cursor.line} of ${this.whose} has ${preview(this.next)} where it should have ${wanted}`;
    return this.whose === "your output" ? wrong(clause) : invalid(`${clause[0].toUpperCase()}${clause.slice(1)}.`);
  }
}

function readAll<T>(tokens: Tokens, read: (tokens: Tokens) => T): T {
  const value = read(tokens);
  tokens.end();
  return value;
}

/** What `read` makes of a whole input. It calls `invalid` if that goes wrong or leaves anything over. */
export const readInput = <T>(text: string, read: (tokens: Tokens) => T): T =>
  readAll(new Tokens(text, "the input"), read);

/** The same for a solution's output, with `wrong`. */
export const readOutput = <T>(text: string, read: (tokens: Tokens) => T): T =>
  readAll(new Tokens(text, "your output"), read);

/** Text with one line for each value, and a space between the parts of one that is a list. */
export const lines = (rows: readonly unknown[]): string =>
  rows.map((row) => `${Array.isArray(row) ? row.flat(Infinity).join(" ") : row}\n`).join("");
