import { bare, isArray, isView, keys, sliceText, stringify, tagOf } from "./primordials.ts";
import type { Failure } from "./protocol.ts";
import { TextBuffer } from "./text-buffer.ts";

const MAX_DEPTH = 32;
const [COMMA, OPEN, CLOSE] = [44, 91, 93];

/**
 * Turns answers into JSON as they are given, so that a solution can't change them later. It ignores `toJSON`, takes
 * typed arrays for arrays, and refuses what JSON would silently change.
 */
export class AnswerWriter {
  failure: Failure | undefined;
  private readonly buffer = new TextBuffer();
  private readonly path = bare<(string | number)[]>([]);
  private readonly ancestors = bare<unknown[]>([]);
  private readonly maxChars: number;

  constructor(maxChars: number) {
    this.maxChars = maxChars;
  }

  /** Appends JSON text. Like `value`, it returns false once there is a failure. */
  text(text: string): boolean {
    if (!this.fits(text.length)) return false;
    this.buffer.text(text);
    return true;
  }

  value(value: unknown, depth = 0): boolean {
    switch (typeof value) {
      case "number":
        if (value - value !== 0) return this.refuse(depth, `is ${value}`);
        this.buffer.number(value);
        return this.fits(0);
      case "boolean":
        return this.text(`${value}`);
      case "string":
        return this.fits(value.length) && this.text(stringify(value));
      case "undefined":
        return depth === 0 ? this.text("null") : this.refuse(depth, "is undefined");
      case "bigint":
        return this.refuse(depth, "is a BigInt; convert it with Number()");
      case "object":
        return value === null ? this.text("null") : this.object(value, depth);
      default:
        return this.refuse(depth, `is a ${typeof value}`);
    }
  }

  result(): string {
    return this.buffer.result();
  }

  private fits(more: number): boolean {
    if (this.buffer.length + more <= this.maxChars) return true;
    this.failure = { kind: "huge-answer" };
    return false;
  }

  private mark(code: number): boolean {
    this.buffer.code(code);
    return this.fits(0);
  }

  private object(value: object, depth: number): boolean {
    for (let level = 0; level < depth; level++) {
      if (this.ancestors[level] === value) return this.refuse(depth, "is cyclic: it contains itself");
    }
    if (depth === MAX_DEPTH) return this.refuse(0, "is nested too deeply");
    this.ancestors[depth] = value;
    if (isArray(value) || isView(value)) return this.list(value as ArrayLike<unknown>, depth);
    const tag = tagOf(value);
    if (tag === "[object Object]") return this.record(value as Record<string, unknown>, depth);
    const known = tag === "[object Set]" || tag === "[object Map]" || tag === "[object Generator]";
    return this.refuse(depth, known ? `is a ${sliceText(tag, 8, -1)}; spread it into an array` : "is not plain data");
  }

  private list(list: ArrayLike<unknown>, depth: number): boolean {
    const { length } = list;
    if (!this.mark(OPEN)) return false;
    for (let index = 0; index < length; index++) {
      this.path[depth] = index;
      if ((index > 0 && !this.mark(COMMA)) || !this.value(list[index], depth + 1)) return false;
    }
    return this.mark(CLOSE);
  }

  private record(record: Record<string, unknown>, depth: number): boolean {
    const names = keys(record);
    let separator = "";
    if (!this.text("{")) return false;
    for (let index = 0; index < names.length; index++) {
      const field = record[names[index]];
      if (field === undefined) continue;
      this.path[depth] = names[index];
      if (!this.text(`${separator}${stringify(names[index])}:`) || !this.value(field, depth + 1)) return false;
      separator = ",";
    }
    return this.text("}");
  }

  private refuse(depth: number, problem: string): false {
    let where = "";
    for (let level = 0; level < depth && level < 4; level++) {
      const step = this.path[level];
      where += typeof step === "number" ? `[${step}]` : `.${sliceText(step, 0, 12)}`;
    }
    this.failure = { kind: "malformed", message: `answer${where} ${problem}` };
    return false;
  }
}
