// The meter's own operators, for programs with BigInts or long strings. Each has a branch of its own for numbers, so
// that V8 can specialise it.
import { charge, MOVE, reserve } from "./counter.ts";
import { ceil, charCodeAt, log2, max, min, NativeNumber, type Value } from "./primordials.ts";

const { asIntN } = BigInt;
const NAME = "BigInt arithmetic";

/** BigInts within this many bits, which is plenty for exact predicates, cost what numbers do. */
const FREE_BITS = 512;
const LIMIT = 1n << BigInt(FREE_BITS);
const NEGATIVE_LIMIT = -LIMIT;
/** Strings up to this length compare for nothing. */
const FREE_CHARS = 64;

const isBig = (value: Value): boolean => typeof value === "bigint" && (value > LIMIT || value < NEGATIVE_LIMIT);

/** The size in 64-bit words, rounded up by at most a quarter. It is 1 for whatever is free. */
export function words(value: Value): number {
  if (!isBig(value)) return 1;
  let size = FREE_BITS / 64;
  while (asIntN(size * 128, value) !== value) size *= 2;
  const quarter = size / 4;
  while (asIntN(size * 64, value) !== value) size += quarter;
  return size;
}

/** Multiplying or dividing: schoolbook for short operands, and Karatsuba's exponent beyond. */
export const productCost = (a: number, b: number): number => max(a, b) * ceil(min(a, b) ** 0.585) * MOVE;

function linear(a: Value, b: Value): void {
  if (isBig(a) || isBig(b)) charge(max(words(a), words(b)) * MOVE, NAME);
}

function product(a: Value, b: Value): void {
  if (isBig(a) || isBig(b)) charge(productCost(words(a), words(b)), NAME);
}

function produce(bits: number, cost: (size: number) => number): void {
  if (!(bits > FREE_BITS)) return;
  reserve(bits / 8);
  charge(cost(ceil(bits / 64)), NAME);
}

function power(base: Value, exponent: Value): void {
  if (typeof base !== "bigint" || typeof exponent !== "bigint" || (base >= -1n && base <= 1n)) return;
  const bits = isBig(base) ? words(base) * 64 : log2(NativeNumber(base < 0n ? -base : base));
  produce(bits * NativeNumber(exponent), (size) => productCost(size, size));
}

function shift(value: Value, places: Value, direction: 1 | -1): void {
  if (typeof value !== "bigint" || typeof places !== "bigint" || value === 0n) return;
  produce(words(value) * 64 + direction * NativeNumber(places), (size) => size * MOVE);
}

function compare(a: Value, b: Value, equality: boolean): void {
  if (typeof a === "string") {
    if (a.length <= FREE_CHARS || typeof b !== "string" || (equality && a.length !== b.length)) return;
    const shorter = min(a.length, b.length);
    let same = a === b ? shorter : 0;
    while (same < shorter && charCodeAt(a, same) === charCodeAt(b, same)) same++;
    if (same > FREE_CHARS) charge(same * MOVE, "string comparison");
  } else if (isBig(a) && isBig(b)) {
    linear(a, b);
  }
}

/** Charges for a BigInt that has just been made. */
export function computed<T>(value: T): T {
  if (typeof value === "bigint") linear(value, 0);
  return value;
}

type Operator = (a: Value, b: Value) => Value;

/** The second operand, once `cost` has been charged for both. */
function paid(cost: (a: Value, b: Value) => void, a: Value, b: Value): Value {
  cost(a, b);
  return b;
}

const order = (a: Value, b: Value): void => compare(a, b, false);
const equality = (a: Value, b: Value): void => compare(a, b, true);
const left = (a: Value, b: Value): void => shift(a, b, 1);
const right = (a: Value, b: Value): void => shift(a, b, -1);

export const operators: Record<string, Operator> = {
  "+": (a, b) => (typeof a === "number" && typeof b === "number" ? a + b : a + paid(linear, a, b)),
  "-": (a, b) => (typeof a === "number" ? a - b : a - paid(linear, a, b)),
  "*": (a, b) => (typeof a === "number" ? a * b : a * paid(product, a, b)),
  "/": (a, b) => (typeof a === "number" ? a / b : a / paid(product, a, b)),
  "%": (a, b) => (typeof a === "number" ? a % b : a % paid(product, a, b)),
  "**": (a, b) => (typeof a === "number" ? a ** b : a ** paid(power, a, b)),
  "<<": (a, b) => (typeof a === "number" ? a << b : a << paid(left, a, b)),
  ">>": (a, b) => (typeof a === "number" ? a >> b : a >> paid(right, a, b)),
  "&": (a, b) => (typeof a === "number" ? a & b : a & paid(linear, a, b)),
  "|": (a, b) => (typeof a === "number" ? a | b : a | paid(linear, a, b)),
  "^": (a, b) => (typeof a === "number" ? a ^ b : a ^ paid(linear, a, b)),
  "<": (a, b) => (typeof a === "number" ? a < b : a < paid(order, a, b)),
  "<=": (a, b) => (typeof a === "number" ? a <= b : a <= paid(order, a, b)),
  ">": (a, b) => (typeof a === "number" ? a > b : a > paid(order, a, b)),
  ">=": (a, b) => (typeof a === "number" ? a >= b : a >= paid(order, a, b)),
  "===": (a, b) => (typeof a === "number" ? a === b : a === paid(equality, a, b)),
  "!==": (a, b) => (typeof a === "number" ? a !== b : a !== paid(equality, a, b)),
  // biome-ignore lint/suspicious/noDoubleEquals: this is the solution's own `==`.
  "==": (a, b) => a == paid(equality, a, b),
  // biome-ignore lint/suspicious/noDoubleEquals: this is the solution's own `!=`.
  "!=": (a, b) => a != paid(equality, a, b),
};
