// Charges for the methods of arrays and typed arrays.
import { afford, COPY, charge, chargeAlways, label, MOVE, reserve, used } from "./counter.ts";
import { argument, type Handler, patch } from "./patch.ts";
import {
  apply,
  type Builtin,
  bare,
  ceil,
  type Fields,
  ITERATOR,
  isArray,
  log2,
  max,
  min,
  TYPED_ARRAY,
  typedArrayLength,
  typedArrayName,
  uncurry,
} from "./primordials.ts";
import { behindProxies, drained, lengthOf, position, toLength, watched } from "./sizes.ts";

/** What V8 takes for an element of an array. */
export const SLOT_BYTES = 8;

/** A `Handler` that is also told the receiver's length. */
type Sized<Result = unknown> = (
  original: Builtin<Result>,
  self: unknown,
  args: unknown[],
  name: string,
  length: number,
) => unknown;

/** The receiver of an array method, which treats whatever it is called on as a list. */
type List = ArrayLike<unknown>;

const indexOf = uncurry(Array.prototype.indexOf);
const typedIndexOf = uncurry(TYPED_ARRAY.indexOf);

const onArray =
  <Result>(handler: Sized<Result>): Handler<Result> =>
  (original, self, args, name) => {
    const length = lengthOf(self);
    if (length >= 0) return handler(original, self, args, name, length);
    const view = watched(self, name);
    const result = apply(original, view, args);
    return result === view ? self : result;
  };

const onTypedArray =
  <Result>(handler: Sized<Result>): Handler<Result> =>
  (original, self, args, name) =>
    handler(original, self, args, name, typedArrayName(self) ? typedArrayLength(self) : 0);

export function allocate(length: number, name: string, rate = COPY): void {
  reserve(length * SLOT_BYTES);
  charge(length * rate, name);
}

/** A method that moves a known number of elements, in place or into a copy. A typed array's move as a block. */
const moving =
  (count: (length: number, args: unknown[]) => number, rate: number, pay = charge): Sized =>
  (original, self, args, name, length) => {
    const moved = count(length, args);
    if (moved > 1e6 && !typedArrayName(self)) reserve(moved * SLOT_BYTES);
    pay(moved * (isArray(self) || !typedArrayName(self) ? rate : MOVE), name);
    return apply(original, self, args);
  };

const range = (length: number, from: unknown, to: unknown): number =>
  position(to, length, length) - position(from, length, 0);

function spliced(length: number, args: unknown[]): number {
  if (args.length === 0) return 0;
  const tail = length - position(args[0], length, 0);
  const added = max(0, args.length - 2);
  // The tail stays where it is when as many elements come as go.
  return argument(args, 1) === added ? min(added, tail) + added : tail + added;
}

/** Runs a built-in that calls back, and charges whatever the callbacks left unpaid of `steps`. */
export function atLeast(steps: number, original: Builtin, self: unknown, args: unknown[], name: string): unknown {
  afford(steps, name);
  label(name);
  const before = used();
  try {
    return apply(original, self, args);
  } finally {
    // A callback that throws has ended the work early, unless nothing at all was counted.
    if (used() === before) charge(steps, name);
  }
}

const visitingAll: Sized = (original, self, args, name, length) => {
  const before = used();
  const result = atLeast(length, original, self, args, name);
  charge(length - (used() - before), name);
  return result;
};

/** `find` and its kin: a step for each element up to the one that ended the search. */
const visitingUntil =
  (stopsOn: boolean, backwards: boolean): Sized =>
  (original, self, args, name, length) => {
    const test = argument(args, 0);
    if (typeof test !== "function") return apply(original, self, args);
    const context = argument(args, 1);
    let visited = 0;
    let stopped = false;
    label(name);
    args[0] = (item: unknown, index: number, list: unknown): boolean => {
      const before = used();
      const holds = !!apply(test, context, [item, index, list]);
      const reached = backwards ? length - index : index + 1;
      if (reached - visited > 1 || used() === before) charge(reached - visited, name);
      visited = reached;
      stopped = holds === stopsOn;
      return holds;
    };
    const result = apply(original, self, args);
    if (!stopped) charge(length - visited, name);
    return result;
  };

const searching: Sized<number | boolean> = (original, self, args, name, length) => {
  if (argument(args, 1) !== undefined) args[1] = +(args[1] as number);
  const result = apply(original, self, args);
  const from = argument(args, 1);
  if (name === "lastIndexOf") {
    charge((min(position(from, length, length), length - 1) - max(result as number, 0) + 1) * MOVE, name);
    return result;
  }
  const start = position(from, length, 0);
  let found = result === false ? -1 : (result as number);
  if (result === true)
    found = typedArrayName(self) ? typedIndexOf(self, args[0], start) : firstLike(self as List, args, start);
  charge(((found < 0 ? length : found + 1) - start) * MOVE, name);
  return result;
};

/** Where `includes` stopped. Unlike `indexOf`, it finds NaN and holes. */
function firstLike(list: List, args: unknown[], start: number): number {
  const wanted = argument(args, 0);
  const notANumber = (value: unknown): boolean => typeof value === "number" && !(value >= 0 || value < 0);
  if (wanted !== undefined && !notANumber(wanted)) return indexOf(list, wanted, start);
  for (let index = start; index < list.length; index++) {
    if (wanted === undefined ? list[index] === undefined : notANumber(list[index])) return index;
  }
  return -1;
}

const sorting: Sized = (original, self, args, name, length) => {
  const blind = ceil(length * log2(max(1, length)));
  chargeAlways(length * MOVE, name);
  const compared = argument(args, 0) !== undefined;
  if (!compared) charge(blind, name);
  label(name);
  const before = used();
  const result = apply(original, self, args);
  // A comparator of the solution's pays for each comparison. A built-in one has paid nothing.
  if (compared && used() === before) charge(blind, name);
  return result;
};

const joining: Sized<string> = (original, self, args, name, length) => {
  const separator = argument(args, 0);
  if (typeof separator === "string") reserve((length - 1) * separator.length);
  charge(length, name);
  const text = apply(original, self, args);
  reserve(text.length);
  charge(text.length * MOVE, name);
  return text;
};

const concat: Handler = (original, self, args, name) => {
  const sizeOf = (part: unknown): number => (isArray(part) ? behindProxies(part).length : 1);
  let length = sizeOf(self);
  for (let index = 0; index < args.length; index++) length += sizeOf(args[index]);
  allocate(length, name);
  const result = apply(original, self, args);
  // Objects can ask to be spread too.
  if (isArray(result)) charge((lengthOf(result) - length) * COPY, name);
  return result;
};

/** Charges for every list that `flat` will open. Elements are read twice, which only a getter could notice. */
function chargeFlattening(list: List, depth: number, name: string): void {
  charge(list.length * COPY, name);
  if (depth < 1) return;
  for (let index = 0; index < list.length; index++) {
    const item = list[index];
    if (isArray(item)) chargeFlattening(behindProxies(item), depth - 1, name);
  }
}

const flat: Sized = (original, self, args, name) => {
  const depth = argument(args, 0);
  if (args.length > 0 && depth !== undefined) args[0] = toLength(+(depth as number));
  if (self !== undefined && self !== null)
    chargeFlattening(self as List, depth === undefined ? 1 : (args[0] as number), name);
  return apply(original, self, args);
};

const flatMap: Sized = (original, self, args, name, length) => {
  const expand = argument(args, 0);
  const context = argument(args, 1);
  if (typeof expand === "function") {
    args[0] = (item: unknown, index: number, list: unknown): unknown => {
      const part = apply(expand, context, [item, index, list]);
      if (isArray(part)) charge(behindProxies(part).length * COPY, name);
      return part;
    };
  }
  return visitingAll(original, self, args, name, length);
};

/** Charges for copying an iterable or array-like, and returns what to hand the built-in instead. */
export function copiedFrom(source: unknown, rate: number, name: string, slotBytes = SLOT_BYTES): unknown {
  if (source === undefined || source === null) return source;
  const method = (source as Fields)[ITERATOR];
  if (method !== undefined && method !== null) return drained(source, rate, name, method);
  const length = lengthOf(source);
  if (length < 0) return watched(source, name);
  reserve(length * slotBytes);
  charge(length * rate, name);
  return source;
}

const from =
  (slotBytes: number): Handler =>
  (original, self, args, name) => {
    label(name);
    if (args.length > 0) args[0] = copiedFrom(args[0], COPY, name, slotBytes);
    if (argument(args, 1) === undefined) return apply(original, self, args);
    const before = used();
    const result = apply(original, self, args);
    charge(lengthOf(result) - (used() - before), name);
    return result;
  };

const whole = (length: number): number => length;

/** The methods that arrays and typed arrays share. `never` admits a handler for every kind of result. */
const SHARED = bare<Record<string, Sized<never>>>({
  slice: moving((length, args) => range(length, argument(args, 0), argument(args, 1)), COPY),
  fill: moving((length, args) => range(length, argument(args, 1), argument(args, 2)), MOVE, chargeAlways),
  copyWithin: moving(
    (length, args) => {
      const room = length - position(argument(args, 0), length, 0);
      return min(room, range(length, argument(args, 1), argument(args, 2)));
    },
    COPY,
    chargeAlways,
  ),
  reverse: moving(whole, MOVE, chargeAlways),
  "toReversed with": moving(whole, COPY),
  "indexOf lastIndexOf includes": searching,
  "forEach map filter reduce reduceRight": visitingAll,
  "find findIndex some": visitingUntil(true, false),
  "findLast findLastIndex": visitingUntil(true, true),
  every: visitingUntil(false, false),
  "sort toSorted": sorting,
  "join toLocaleString": joining,
});

export function meterArrays(): void {
  for (const names in SHARED) {
    patch(Array.prototype, names, onArray(SHARED[names]));
    patch(TYPED_ARRAY, names, onTypedArray(SHARED[names]));
  }
  patch(Array.prototype, "shift unshift", onArray(moving(whole, MOVE, chargeAlways)));
  patch(Array.prototype, "splice", onArray(moving(spliced, MOVE, chargeAlways)));
  patch(Array.prototype, "toSpliced", onArray(moving(whole, COPY)));
  patch(Array.prototype, "concat", concat);
  patch(Array.prototype, "flat", onArray(flat));
  patch(Array.prototype, "flatMap", onArray(flatMap));
  patch(Array, "from", from(SLOT_BYTES), "Array.");
  patch(TYPED_ARRAY.constructor, "from", from(1));
  patch(TYPED_ARRAY, "set", (original, self, args, name) => {
    const source = argument(args, 0);
    const length = typedArrayName(source) ? typedArrayLength(source) : lengthOf(source);
    if (length < 0) args[0] = watched(source, name);
    chargeAlways(length * MOVE, name);
    return apply(original, self, args);
  });
}
