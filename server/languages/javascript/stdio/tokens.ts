// Once the meter has wrapped `exec`, V8 splits by a regular expression one character at a time, several times slower
// than in Node. That is how most programs read their input, so here it goes from match to match.

import { sliceText } from "../harness/primordials.ts";
import { charge, MOVE } from "../meter/counter.ts";
import { apply, getPrototypeOf, getter, hasOwn, uncurry } from "../meter/primordials.ts";
import { assign } from "./host.ts";

const PATTERN = RegExp.prototype;
const NativeRegExp = RegExp;
const SPLIT = Symbol.split;
const exec = uncurry(PATTERN.exec);
const sourceOf = getter(PATTERN, "source");
const flagsOf = getter(PATTERN, "flags");
const WIDE_SPACE = /\s/;

const isPattern = (value: unknown): value is RegExp =>
  typeof value === "object" && value !== null && getPrototypeOf(value) === PATTERN && !hasOwn(value, SPLIT);

const isUnflagged = (pattern: RegExp): boolean => flagsOf(pattern) === "" || flagsOf(pattern) === "g";

function isSpace(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return code <= 32 ? code === 32 || (code >= 9 && code <= 13) : code >= 160 && exec(WIDE_SPACE, text[at]) !== null;
}

/** The stretches between runs of white space. Only the first and the last can be empty. */
function wordsOf(text: string, keepEmpty: boolean): string[] {
  const words: string[] = [];
  for (let from = 0, at = 0; ; from = at) {
    while (at < text.length && !isSpace(text, at)) at++;
    if (keepEmpty || at > from) words[words.length] = sliceText(text, from, at);
    if (at === text.length) return words;
    while (at < text.length && isSpace(text, at)) at++;
  }
}

function splitByMatches(text: string, pattern: RegExp): string[] {
  const parts: string[] = [];
  let from = 0;
  pattern.lastIndex = 0;
  for (let match = exec(pattern, text); match && match.index < text.length; match = exec(pattern, text)) {
    if (pattern.lastIndex === from) {
      pattern.lastIndex++;
      continue;
    }
    parts[parts.length] = sliceText(text, from, match.index);
    for (let group = 1; group < match.length; group++) parts[parts.length] = match[group];
    from = pattern.lastIndex;
  }
  parts[parts.length] = sliceText(text, from, text.length);
  return parts;
}

function paid(text: string, parts: string[]): string[] {
  charge(text.length * MOVE + parts.length, "regular expression");
  return parts;
}

/** Goes around the meter's wrappers, and charges as they do: for each character and each match. */
export function speedUpSplitting(): void {
  const { split, match } = String.prototype;
  let last = { source: "", searching: WIDE_SPACE };
  const methods = {
    split(this: unknown, separator: unknown, limit?: number): string[] {
      const isSimple = typeof this === "string" && this !== "" && limit === undefined && isPattern(separator);
      const source: string = isSimple ? sourceOf(separator) : "";
      // No flag changes what this one splits at.
      if (source === "\\s+") return paid(this as string, wordsOf(this as string, true));
      if (!isSimple || !isUnflagged(separator)) return apply(split, this, [separator, limit]);
      if (last.source !== source) last = { source, searching: new NativeRegExp(source, "g") };
      return paid(this, splitByMatches(this, last.searching));
    },
    match(this: unknown, pattern: unknown): string[] | null {
      if (typeof this !== "string" || !isPattern(pattern) || sourceOf(pattern) !== "\\S+" || flagsOf(pattern) !== "g") {
        return apply(match, this, [pattern]);
      }
      pattern.lastIndex = 0;
      const words = paid(this, wordsOf(this, false));
      return words.length > 0 ? words : null;
    },
  };
  assign(String.prototype, methods);
}
