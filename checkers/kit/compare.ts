// The ICPC format's default output validator.
import { preview, wrong } from "./faults.ts";

export interface Comparison {
  /** Otherwise ASCII letters match in either case. */
  caseSensitive?: boolean;
  /** Otherwise any run of white space is as good as another. */
  spaceSensitive?: boolean;
  /** With either tolerance, a number in the answer is matched by any that is near enough by one of them. */
  absoluteTolerance?: number;
  relativeTolerance?: number;
}

/** Both are clauses for a student. Only `detail` quotes the texts. */
export interface Difference {
  summary: string;
  detail: string;
}

const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;

/** The value of a token in decimal notation, if it has a finite one. */
export function numberIn(token: string): number | undefined {
  const value = NUMBER.test(token) ? Number(token) : Number.NaN;
  return Number.isFinite(value) ? value : undefined;
}

/** A place in a text, which moves on by runs of white space and tokens in turn. */
export class Cursor {
  line = 1;
  private readonly text: string;
  private at = 0;

  constructor(text: string) {
    this.text = text;
  }

  /** The run of white space, or of anything else, that starts here. It may be empty. */
  take(space: boolean): string {
    const { text, at: from } = this;
    let at = from;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if ((code === 32 || (code >= 9 && code <= 13)) !== space) break;
      if (code === 10) this.line++;
    }
    this.at = at;
    return text.slice(from, at);
  }
}

const foldCase = (token: string): string => token.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());

function matches(
  given: string,
  wanted: string,
  { caseSensitive, absoluteTolerance, relativeTolerance }: Comparison,
): boolean {
  const exact = absoluteTolerance === undefined && relativeTolerance === undefined ? undefined : numberIn(wanted);
  if (exact === undefined)
    return !caseSensitive && given.length === wanted.length && foldCase(given) === foldCase(wanted);
  const error = Math.abs((numberIn(given) ?? Number.NaN) - exact);
  return error <= (absoluteTolerance ?? 0) || error <= (relativeTolerance ?? 0) * Math.abs(exact);
}

/** The first place at which an output departs from the answer. */
export function differenceOf(output: string, answer: string, comparison: Comparison = {}): Difference | undefined {
  if (output === answer) return undefined;
  const [ours, theirs] = [new Cursor(output), new Cursor(answer)];
  const found = (summary: string, detail: string): Difference => ({ summary, detail: `${summary}: ${detail}` });
  for (let count = 0; ; count++) {
    const spaceLine = ours.line;
    const givenSpace = ours.take(true);
    const wantedSpace = theirs.take(true);
    const given = ours.take(false);
    const wanted = theirs.take(false);
    if (given !== wanted) {
      if (given === "") {
        return found(
          count === 0 ? "your solution printed nothing" : "your output ends too early",
          `${preview(wanted)} should come next`,
        );
      }
      if (wanted === "")
        return found("your output goes on after the answer has ended", `line ${ours.line} has ${preview(given)}`);
      if (!matches(given, wanted, comparison)) {
        return found(
          `line ${ours.line} of your output is wrong`,
          `it has ${preview(given)} where the answer has ${preview(wanted)}`,
        );
      }
    }
    if (comparison.spaceSensitive && givenSpace !== wantedSpace) {
      const detail = `it is ${preview(givenSpace)} where the answer has ${preview(wantedSpace)}`;
      return found(`the white space on line ${spaceLine} of your output is wrong`, detail);
    }
    if (wanted === "") return undefined;
  }
}

/** Calls `wrong` unless the output matches the answer token by token. */
export function compareOutput(output: string, answer: string, comparison?: Comparison): void {
  const difference = differenceOf(output, answer, comparison);
  if (difference) wrong(difference.detail);
}
