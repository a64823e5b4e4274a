// Charges for strings, regular expressions and JSON.
import { charge, MOVE, reserve, setMatching, used } from "./counter.ts";
import { argument, type Handler, patch } from "./patch.ts";
import { apply, type Boxed, type Builtin, type Fields, getter, isArray, isObject, max, min } from "./primordials.ts";
import { lengthOf, position, toLength, watched } from "./sizes.ts";

/** The host's own locale must not show through. */
const LOCALE = "en-US";
const { indexOf } = String.prototype;
const isSticky = getter(RegExp.prototype, "sticky");
const isGlobal = getter(RegExp.prototype, "global");

const sizeOf = (value: unknown): number => (typeof value === "string" ? value.length : 0);

/** Turns the receiver into a string once, as the method itself would have. */
const onString =
  <Result>(handler: Handler<Result>): Handler<Result> =>
  (original, self, args, name) =>
    handler(original, isObject(self) ? `${self}` : self, args, name);

/** Pays for the characters made. */
const writing: Handler = (original, self, args, name) => {
  const result = apply(original, self, args);
  charge(sizeOf(result) * MOVE, name);
  return result;
};

/** V8 copies a piece of a string only up to this length. A longer one points into the original. */
const COPIED_CHARS = 12;

const slicing: Handler = (original, self, args, name) => {
  const result = apply(original, self, args);
  charge(min(sizeOf(result), COPIED_CHARS) * MOVE, name);
  return result;
};

/** Pays for the white space passed over, and for the slice that is left. */
const trimming: Handler = (original, self, args, name) => {
  const result = slicing(original, self, args, name);
  charge((sizeOf(self) - sizeOf(result)) * MOVE, name);
  return result;
};

/** Pays for the characters read or made, whichever are more, and for the items of a list made. */
const rewriting: Handler = (original, self, args, name) => {
  charge(sizeOf(self) * MOVE, name);
  const result = apply(original, self, args);
  charge(isArray(result) ? lengthOf(result) * MOVE : (sizeOf(result) - sizeOf(self)) * MOVE, name);
  return result;
};

/** A function of one string. */
const reading: Handler = (original, self, args, name) => {
  if (isObject(argument(args, 0))) args[0] = `${args[0]}`;
  charge(sizeOf(argument(args, 0)) * MOVE, name);
  return apply(original, self, args);
};

const growing: Handler = (original, self, args, name) => {
  if (args.length > 0) args[0] = +(args[0] as number);
  const asked = argument(args, 0) === Infinity ? 0 : toLength(argument(args, 0) as number);
  const length = name === "repeat" ? sizeOf(self) * asked : asked;
  reserve(length);
  charge(length * MOVE, name);
  return apply(original, self, args);
};

const searching: Handler<number | boolean> = (original, self, args, name) => {
  if (argument(args, 1) !== undefined) args[1] = +(args[1] as number);
  const result = apply(original, self, args);
  const length = sizeOf(self);
  const wanted = argument(args, 0);
  const from = typeof argument(args, 1) === "number" ? max(0, args[1] as number) : undefined;
  let found = result === false ? -1 : (result as number);
  if (result === true) found = typeof wanted === "string" ? apply(indexOf, self, [wanted, from]) : length;
  const scanned =
    name === "lastIndexOf"
      ? position(from, length, length) - max(found, 0)
      : (found < 0 ? length : found) - position(from, length, 0);
  charge((scanned + min(length, sizeOf(wanted))) * MOVE, name);
  return result;
};

const comparing: Handler = (original, self, args, name) => {
  charge(min(sizeOf(self), sizeOf(argument(args, 0))) * MOVE, name);
  return apply(original, self, args);
};

/** Fixes the locale, which is the argument at `index`. */
const inLocale =
  (index: number, handler: Handler): Handler =>
  (original, self, args, name) =>
    handler(
      original,
      self,
      index === 0 ? [LOCALE, argument(args, 1)] : [argument(args, 0), LOCALE, argument(args, 2)],
      name,
    );

/** All matching goes through `exec`, which pays for the stretch of text that it passed over. */
const exec: Handler<RegExpExecArray | null> = (original, self, args) => {
  const text = `${argument(args, 0)}`;
  const sticky = isSticky(self);
  const start =
    (sticky || isGlobal(self)) && typeof (self as Fields).lastIndex === "number"
      ? toLength((self as RegExp).lastIndex)
      : 0;
  setMatching(true);
  const match = apply(original, self, [text]);
  setMatching(false);
  const failedAt = sticky ? start : text.length;
  charge(1 + max(0, (match ? match.index + match[0].length : failedAt) - start) * MOVE, "regular expression");
  return match;
};

/** With `exec` taken away, V8 matches without it. The whole text is charged then. */
const matching: Handler = (original, self, args) => {
  const before = used();
  const result = apply(original, self, args);
  charge(((used() === before ? sizeOf(argument(args, 0)) : 0) + sizeOf(result)) * MOVE, "regular expression");
  return result;
};

const stringify: Handler = (original, self, args, name) => {
  const replacer = argument(args, 1);
  if (isArray(replacer)) charge(lengthOf(replacer), name);
  // Shared parts are written each time they are met, so a small value can make a huge text: it pays as it goes.
  if (!isArray(replacer)) {
    const counting = function (this: unknown, key: string, value: unknown): unknown {
      charge(1, name);
      return typeof replacer === "function" ? apply(replacer, this, [key, value]) : value;
    };
    return writing(original, self, [argument(args, 0), counting, argument(args, 2)], name);
  }
  return writing(original, self, args, name);
};

const raw: Handler = (original, self, args, name) => {
  const parts = (argument(args, 0) as Boxed)?.raw;
  if (isObject(parts)) args[0] = { raw: watched(parts, name) };
  return writing(original, self, args, name);
};

const plainly: Handler = (original: Builtin, self, args) => apply(original, self, args);

/** Takes the host's locale out of formatting and comparing, and charges for it if `metered`. */
export function fixLocale(metered: boolean): void {
  const pay = (handler: Handler): Handler => (metered ? handler : plainly);
  patch(Number.prototype, "toLocaleString", inLocale(0, pay(writing)));
  patch(BigInt.prototype, "toLocaleString", inLocale(0, pay(writing)));
  patch(String.prototype, "toLocaleLowerCase toLocaleUpperCase", inLocale(0, pay(onString(rewriting))));
  patch(String.prototype, "localeCompare", inLocale(1, pay(onString(comparing))));
}

export function meterText(): void {
  const { prototype } = String;
  const HTML = "anchor big blink bold fixed fontcolor fontsize italics link small strike sub sup";
  const CASES = "toLowerCase toUpperCase normalize isWellFormed toWellFormed";
  patch(prototype, HTML, writing);
  patch(prototype, "slice substring substr", slicing);
  patch(prototype, "trim trimStart trimEnd trimLeft trimRight", onString(trimming));
  patch(prototype, `split replace replaceAll ${CASES}`, onString(rewriting));
  patch(prototype, "repeat padStart padEnd", onString(growing));
  patch(prototype, "indexOf lastIndexOf includes", onString(searching));
  patch(prototype, "startsWith endsWith", onString(comparing));
  patch(String, "raw", raw, "String.");
  patch(RegExp.prototype, "exec", exec);
  patch(RegExp.prototype, "test @match @replace @search @split", matching);
  patch(RegExp.prototype, "toString", writing);
  patch(RegExp.prototype, "compile", reading);
  patch(RegExp, "escape", reading);
  patch(Function.prototype, "toString", writing);
  patch(JSON, "stringify", stringify, "JSON.");
  patch(JSON, "parse rawJSON", reading, "JSON.");
  patch(Symbol, "for", reading, "Symbol.");
  patch(Date, "parse", reading, "Date.");
  patch(
    globalThis,
    "parseInt parseFloat decodeURI decodeURIComponent encodeURI encodeURIComponent escape unescape",
    reading,
  );
  Number.parseInt = parseInt;
  Number.parseFloat = parseFloat;
}
