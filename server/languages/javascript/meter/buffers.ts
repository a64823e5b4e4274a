// Charges for allocating typed arrays and their buffers.
import { copiedFrom } from "./arrays.ts";
import { requireBigInts } from "./bigints.ts";
import { COPY, charge, MOVE, reserve } from "./counter.ts";
import { argument, patch, patchConstructor } from "./patch.ts";
import { apply, type Fields, getter, isArray, isObject, typedArrayLength, typedArrayName } from "./primordials.ts";
import { sizeBy, toLength } from "./sizes.ts";

const KINDS = "Int8 Uint8 Uint8Clamped Int16 Uint16 Int32 Uint32 Float16 Float32 Float64 BigInt64 BigUint64".split(" ");
const byteLength = getter(ArrayBuffer.prototype, "byteLength");

/** A buffer has no elements, so it is charged by the 8 bytes. */
const BYTE = MOVE / 8;

let resizableBytes = 0;

export function forgetBuffers(): void {
  resizableBytes = 0;
}

/** Reads a size argument once, and leaves the number in its place. */
function sizeArgument(args: unknown[]): number {
  if (argument(args, 0) === undefined) return 0;
  args[0] = +(args[0] as number);
  return toLength(args[0] as number);
}

function meterTypedArray(kind: string): void {
  const name = `new ${kind}Array`;
  const elementBytes = ((globalThis as Fields)[`${kind}Array`] as Int8ArrayConstructor).BYTES_PER_ELEMENT;
  const holdsBigInts = kind.startsWith("Big");
  patchConstructor(`${kind}Array`, (args) => {
    if (holdsBigInts) requireBigInts();
    const source = argument(args, 0);
    if (!isObject(source) || typedArrayName(source)) {
      const length = isObject(source) ? typedArrayLength(source) : sizeArgument(args);
      reserve(length * elementBytes);
      charge(length * MOVE, name);
    } else if (isArray(source) || sizeBy(byteLength, source) < 0) {
      args[0] = copiedFrom(source, COPY, name, elementBytes);
    }
  });
}

export function meterBuffers(): void {
  for (const kind of KINDS) meterTypedArray(kind);
  patchConstructor("ArrayBuffer", (args) => {
    const bytes = sizeArgument(args);
    reserve(bytes);
    const most = isObject(argument(args, 1)) ? (args[1] as Fields).maxByteLength : undefined;
    if (args.length > 1) args[1] = most === undefined ? undefined : { maxByteLength: +(most as number) };
    // The isolate's own limit doesn't see resizable buffers, so all that were ever made count together.
    if (most !== undefined) resizableBytes += toLength((args[1] as { maxByteLength: number }).maxByteLength);
    reserve(resizableBytes);
    charge(bytes * BYTE, "new ArrayBuffer");
  });
  patch(ArrayBuffer.prototype, "slice", (original, self, args, name) => {
    const copy = apply(original, self, args);
    charge(byteLength(copy) * BYTE, name);
    return copy;
  });
  patch(ArrayBuffer.prototype, "resize", (original, self, args, name) => {
    charge((sizeArgument(args) - byteLength(self)) * BYTE, name);
    return apply(original, self, args);
  });
  patch(ArrayBuffer.prototype, "transfer transferToFixedLength", (original, self, args, name) => {
    const bytes = sizeArgument(args);
    reserve(bytes);
    charge(bytes * BYTE, name);
    return apply(original, self, args);
  });
}
