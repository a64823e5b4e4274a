// The meter's own operators, for programs with BigInts or long strings. Each has a branch of its own for numbers, so
// that V8 can specialise it.
import { charge, MOVE, reserve } from "./counter.ts";
import { ceil, charCodeAt, log2, max, min, NativeNumber } from "./primordials.ts";

const { asIntN } = BigInt;
const NAME = "BigInt arithmetic";

/** BigInts within this many bits, which is plenty for exact predicates, cost what numbers do. */
const FREE_BITS = 512;
const LIMIT = 1n << BigInt(FREE_BITS);
const NEGATIVE_LIMIT = -LIMIT;
/** Strings up to this length compare for nothing. */
const FREE_CHARS = 64;

/** A BigInt of more than `FREE_BITS`. The brand keeps `isBig` from ruling out the smaller ones. */
type Big = bigint & { readonly brand: "big" };

const isBig = (value: unknown): value is Big => typeof value === "bigint" && (value > LIMIT || value < NEGATIVE_LIMIT);

/** The size in 64-bit words, rounded up by at most a quarter. It is 1 for whatever is free. */
export function words(value: unknown): number {
  if (!isBig(value)) return 1;
  let size = FREE_BITS / 64;
  while (asIntN(size * 128, value) !== value) size *= 2;
  const quarter = size / 4;
  while (asIntN(size * 64, value) !== value) size += quarter;
  return size;
}

/** Multiplying or dividing: schoolbook for short operands, and Karatsuba's exponent beyond. */
export const productCost = (a: number, b: number): number => max(a, b) * ceil(min(a, b) ** 0.585) * MOVE;

function linear(a: unknown, b: unknown): void {
  if (isBig(a) || isBig(b)) charge(max(words(a), words(b)) * MOVE, NAME);
}

function product(a: unknown, b: unknown): void {
  if (isBig(a) || isBig(b)) charge(productCost(words(a), words(b)), NAME);
}

function produce(bits: number, cost: (size: number) => number): void {
  if (!(bits > FREE_BITS)) return;
  reserve(bits / 8);
  charge(cost(ceil(bits / 64)), NAME);
}

function power(base: unknown, exponent: unknown): void {
  if (typeof base !== "bigint" || typeof exponent !== "bigint" || (base >= -1n && base <= 1n)) return;
  const bits = isBig(base) ? words(base) * 64 : log2(NativeNumber(base < 0n ? -base : base));
  produce(bits * NativeNumber(exponent), (size) => productCost(size, size));
}

function shift(value: unknown, places: unknown, direction: 1 | -1): void {
  if (typeof value !== "bigint" || typeof places !== "bigint" || value === 0n) return;
  produce(words(value) * 64 + direction * NativeNumber(places), (size) => size * MOVE);
}

function compare(a: unknown, b: unknown, equality: boolean): void {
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

type Operator = (a: unknown, b: unknown) => unknown;

/** The second operand, once `cost` has been charged for both. */
function paid<T>(cost: (a: unknown, b: unknown) => void, a: unknown, b: T): T {
  cost(a, b);
  return b;
}

const order = (a: unknown, b: unknown): void => compare(a, b, false);
const equality = (a: unknown, b: unknown): void => compare(a, b, true);
const left = (a: unknown, b: unknown): void => shift(a, b, 1);
const right = (a: unknown, b: unknown): void => shift(a, b, -1);

// An operand can be anything, and the operator coerces it as the solution expects. The casts only let it through.
export const operators: Record<string, Operator> = {
  "+": (a, b) =>
    typeof a === "number" && typeof b === "number" ? a + b : (a as number) + paid(linear, a, b as number),
  "-": (a, b) => (typeof a === "number" ? a - (b as number) : (a as number) - paid(linear, a, b as number)),
  "*": (a, b) => (typeof a === "number" ? a * (b as number) : (a as number) * paid(product, a, b as number)),
  "/": (a, b) => (typeof a === "number" ? a / (b as number) : (a as number) / paid(product, a, b as number)),
  "%": (a, b) => (typeof a === "number" ? a % (b as number) : (a as number) % paid(product, a, b as number)),
  "**": (a, b) => (typeof a === "number" ? a ** (b as number) : (a as number) ** paid(power, a, b as number)),
  "<<": (a, b) => (typeof a === "number" ? a << (b as number) : (a as number) << paid(left, a, b as number)),
  ">>": (a, b) => (typeof a === "number" ? a >> (b as number) : (a as number) >> paid(right, a, b as number)),
  "&": (a, b) => (typeof a === "number" ? a & (b as number) : (a as number) & paid(linear, a, b as number)),
  "|": (a, b) => (typeof a === "number" ? a | (b as number) : (a as number) | paid(linear, a, b as number)),
  "^": (a, b) => (typeof a === "number" ? a ^ (b as number) : (a as number) ^ paid(linear, a, b as number)),
  "<": (a, b) => (typeof a === "number" ? a < (b as number) : (a as number) < paid(order, a, b as number)),
  "<=": (a, b) => (typeof a === "number" ? a <= (b as number) : (a as number) <= paid(order, a, b as number)),
  ">": (a, b) => (typeof a === "number" ? a > (b as number) : (a as number) > paid(order, a, b as number)),
  ">=": (a, b) => (typeof a === "number" ? a >= (b as number) : (a as number) >= paid(order, a, b as number)),
  "===": (a, b) => (typeof a === "number" ? a === b : a === paid(equality, a, b)),
  "!==": (a, b) => (typeof a === "number" ? a !== b : a !== paid(equality, a, b)),
  // biome-ignore lint/suspicious/noDoubleEquals: this is the solution's own `==`.
  "==": (a, b) => a == paid(equality, a, b),
  // biome-ignore lint/suspicious/noDoubleEquals: this is the solution's own `!=`.
  "!=": (a, b) => a != paid(equality, a, b),
};
