import { getPrototypeOf, sliceText } from "../harness/primordials.ts";
import { findText } from "./input.ts";
import { inspect, showNumber } from "./inspect.ts";

const NATIVE = /^(Object|Array|Error|Date|RegExp|Number|String|Boolean|Function|TypedArray|Buffer)$/;

/** Whether the solution gave the object a way to become text. */
function hasOwnText(value: object): boolean {
  for (let owner: object | null = value; owner; owner = getPrototypeOf(owner)) {
    if (!Object.hasOwn(owner, "toString") && !Object.hasOwn(owner, Symbol.toPrimitive)) continue;
    return owner === value || !NATIVE.test(owner.constructor.name) || owner.constructor.name === "Buffer";
  }
  return false;
}

const numeric =
  (convert: (value: string) => number) =>
  (value: unknown): string =>
    typeof value === "bigint"
      ? `${value}n`
      : showNumber(typeof value === "symbol" ? Number.NaN : convert(value as string));

const asFloat = numeric(Number.parseFloat);

const SPECIFIERS: Readonly<Record<string, (value: unknown) => string>> = {
  s(value) {
    if (typeof value === "number" || typeof value === "bigint") return inspect(value);
    return typeof value === "object" && value && !hasOwnText(value) ? inspect(value, { depth: 0 }) : String(value);
  },
  d: numeric(Number),
  i: numeric(Number.parseInt),
  f: (value) => asFloat(typeof value === "bigint" ? `${value}` : value),
  j: (value) => `${JSON.stringify(value)}`,
  o: (value) => inspect(value, { depth: 4 }),
  O: (value) => inspect(value),
  c: () => "",
};

/** Node's `util.format`. `show` is for the values that are neither text nor numbers. */
export function format(values: readonly unknown[], show: (value: unknown) => string = inspect): string {
  const first = values[0];
  let text = "";
  let next = 0;
  if (typeof first === "string" && values.length > 1) {
    let from = 0;
    next = 1;
    for (let at = findText(first, "%", 0); at >= 0 && at + 1 < first.length; at = findText(first, "%", at + 2)) {
      const letter = first[at + 1];
      if (letter !== "%" && !(next < values.length && Object.hasOwn(SPECIFIERS, letter))) continue;
      text += sliceText(first, from, at) + (letter === "%" ? "%" : SPECIFIERS[letter](values[next++]));
      from = at + 2;
    }
    text += sliceText(first, from, first.length);
  }
  for (; next < values.length; next++) {
    const value = values[next];
    if (next > 0) text += " ";
    text += typeof value === "string" ? value : typeof value === "number" ? showNumber(value) : show(value);
  }
  return text;
}
