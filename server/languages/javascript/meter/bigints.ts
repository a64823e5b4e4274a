// The built-ins that make or print BigInts. They work only in programs whose arithmetic the compiler has instrumented.
import { charge, MOVE, reserve } from "./counter.ts";
import { productCost, words } from "./operators.ts";
import { argument, patch } from "./patch.ts";
import { apply, ceil, type Fields, isObject, NativeTypeError, uncurry } from "./primordials.ts";

const DIGITS_PER_WORD = 19;
const unbox = uncurry(BigInt.prototype.valueOf);
let allowed = false;

export function allowBigInts(): void {
  allowed = true;
}

export function requireBigInts(): void {
  if (!allowed) throw new NativeTypeError("To use BigInts, write BigInt or a literal such as 1n in the source.");
}

/** Converting between bases costs about as much as multiplying. */
function chargeConversion(size: number, name: string): void {
  if (size > 8) charge(productCost(size, size), name);
}

export function meterBigInts(): void {
  const NativeBigInt = BigInt;
  patch(BigInt, "asIntN asUintN", (original, self, args, name) => {
    requireBigInts();
    const bits = argument(args, 0);
    // A negative number fills all of the bits asked for.
    if (
      name === "asUintN" &&
      typeof bits === "number" &&
      typeof argument(args, 1) === "bigint" &&
      (args[1] as bigint) < 0n
    ) {
      reserve(bits / 8);
    }
    const result = apply(original, self, args);
    if (words(result) > 1) charge(words(result) * MOVE, name);
    return result;
  });
  patch(BigInt.prototype, "toString", (original, self, args, name) => {
    chargeConversion(words(unbox(self)), name);
    return apply(original, self, args);
  });
  patch(DataView.prototype, "getBigInt64 getBigUint64", (original, self, args) => {
    requireBigInts();
    return apply(original, self, args);
  });
  // A plain function, not a proxy like the other constructors: exact predicates call it in their inner loops.
  const wrapper = {
    BigInt(source: unknown): bigint {
      requireBigInts();
      if (typeof source === "string") chargeConversion(ceil(source.length / DIGITS_PER_WORD), "BigInt");
      const result = NativeBigInt(source as string);
      if (isObject(source)) chargeConversion(words(result), "BigInt");
      return result;
    },
  }.BigInt;
  Object.defineProperties(wrapper, Object.getOwnPropertyDescriptors(NativeBigInt));
  NativeBigInt.prototype.constructor = wrapper;
  (globalThis as Fields).BigInt = wrapper;
}
