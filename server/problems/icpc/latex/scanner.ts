/** A command's name after its backslash: letters, or one other character. */
const NAME = /[A-Za-z@]+|[\s\S]?/y;
const BLANK = /[ \t]*(?:\n(?![ \t]*\n)[ \t]*)?/y;

/** Reads LaTeX from left to right. An unclosed group or environment extends to the end of the text. */
export class Scanner {
  readonly text: string;
  at = 0;

  constructor(text: string) {
    this.text = text;
  }

  get isDone(): boolean {
    return this.at >= this.text.length;
  }

  /** Consumes what a sticky pattern matches here, which may be nothing. */
  match(pattern: RegExp): string {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0] ?? "";
    this.at += found.length;
    return found;
  }

  take(literal: string): boolean {
    const found = this.text.startsWith(literal, this.at);
    if (found) this.at += literal.length;
    return found;
  }

  name(): string {
    return this.match(NAME);
  }

  /** Skips white space, but no empty line. */
  blank(): void {
    this.match(BLANK);
  }

  rest(): string {
    return this.match(/[\s\S]*/y);
  }

  /** The text up to a closing mark outside all braces, which is consumed. `opening` marks may nest. */
  until(closing: string, opening?: string): string {
    const from = this.at;
    let braces = 0;
    let nested = 0;
    while (!this.isDone) {
      const end = this.at;
      if (braces === 0 && this.take(closing)) {
        if (nested-- === 0) return this.text.slice(from, end);
      } else if (braces === 0 && opening && this.take(opening)) nested++;
      else {
        const character = this.text[this.at];
        if (character === "{") braces++;
        if (character === "}" && braces > 0) braces--;
        this.at += character === "\\" ? 2 : 1;
      }
    }
    return this.text.slice(from);
  }

  /** A group's contents, or else one command or character. */
  argument(): string {
    this.blank();
    return this.take("{") ? this.until("}") : this.match(/\\[A-Za-z]+|\\?[\s\S]/uy);
  }

  optional(): string | undefined {
    const from = this.at;
    this.blank();
    if (this.take("[")) return this.until("]");
    this.at = from;
  }

  /** Passes over an optional star, optional arguments, and this many others. */
  skipArguments(count: number): void {
    this.take("*");
    while (this.optional() !== undefined);
    for (let index = 0; index < count; index++) this.argument();
  }

  /** Splits the text at the separator, except inside groups and environments. */
  split(separator: RegExp): string[] {
    const parts: string[] = [];
    let from = this.at;
    while (!this.isDone) {
      const end = this.at;
      if (this.match(separator)) {
        parts.push(this.text.slice(from, end));
        from = this.at;
      } else if (this.take("\\begin{")) this.environment(this.until("}"));
      else if (this.take("{")) this.until("}");
      else this.at += this.text[this.at] === "\\" ? 2 : 1;
    }
    return [...parts, this.text.slice(from)];
  }

  /** The body of an environment whose `\begin` has been read. */
  environment(name: string): string {
    return this.until(`\\end{${name}}`, `\\begin{${name}}`);
  }
}
