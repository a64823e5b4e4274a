// How much work a value stands for, found out without running any of the solution's code.
import { charge, MOVE } from "./counter.ts";
import { patch, patchConstructor } from "./patch.ts";
import {
  apply,
  type Boxed,
  type Builtin,
  bare,
  getOwnPropertyDescriptor,
  getPrototypeOf,
  getter,
  hasOwn,
  ITERATOR,
  isArray,
  isObject,
  max,
  min,
  NativeProxy,
  NativeTypeError,
  ownKeys,
  TYPED_ARRAY,
  trunc,
  typedArrayLength,
  typedArrayName,
  weakGet,
  weakSet,
} from "./primordials.ts";

/** These throw for a target that is no object. */
interface Access {
  get(target: unknown, key: PropertyKey): unknown;
  set(target: unknown, key: PropertyKey, value: unknown): boolean;
  has(target: unknown, key: PropertyKey): boolean;
  deleteProperty(target: unknown, key: PropertyKey): boolean;
}

const { get, set, has, deleteProperty }: Access = Reflect;
const ARRAY_VALUES = Array.prototype.values;
const STRING_VALUES = String.prototype[ITERATOR];
const TYPED_VALUES = TYPED_ARRAY.values;
const SET_VALUES = Set.prototype.values;
const MAP_ENTRIES = Map.prototype.entries;
export const setSize = getter(Set.prototype, "size");
export const mapSize = getter(Map.prototype, "size");

const proxyTargets = new WeakMap<object, unknown>();
let anyProxy = false;

/** Remembers what each proxy stands for. The proxies' traps are functions, and pay for themselves. */
export function trackProxies(): void {
  function track(proxy: object, target: unknown): void {
    anyProxy = true;
    weakSet(proxyTargets, proxy, behindProxies(target));
  }
  patch<{ proxy: object }>(Proxy, "revocable", (original, self, args) => {
    const result = apply(original, self, args);
    track(result.proxy, args[0]);
    return result;
  });
  patchConstructor("Proxy", () => {}, { made: (proxy, args) => track(proxy, args[0]) });
}

export const behindProxies = <T>(value: T): T => (anyProxy && (weakGet(proxyTargets, value) as T | undefined)) || value;

/** A whole number from 0 up, as built-ins read a length. */
export const toLength = (value: number): number => (value > 0 ? min(trunc(value), 2 ** 53) : 0);

/** The length that an array method will see, or -1 where only running the solution's code would tell. */
export function lengthOf(list: unknown): number {
  if (typeof list === "string") return list.length;
  if (!isObject(list)) return 0;
  if (behindProxies(list) !== list) return -1;
  if (isArray(list)) return list.length;
  for (let owner: object | null = list; owner !== null; owner = getPrototypeOf(owner)) {
    if (behindProxies(owner) !== owner) return -1;
    const field = getOwnPropertyDescriptor(owner, "length");
    if (!field) continue;
    if (owner === TYPED_ARRAY && typedArrayName(list)) return typedArrayLength(list);
    return hasOwn(field, "value") && typeof field.value === "number" ? toLength(field.value) : -1;
  }
  return 0;
}

/** A view of an object of unknown length that costs a step for each element touched. */
export function watched(list: unknown, name: string): object {
  function paid<T>(result: T): T {
    charge(1, name);
    return result;
  }
  const traps = bare<ProxyHandler<object>>({
    get: (_, key) => paid(get(list, key)),
    set: (_, key, value) => paid(set(list, key, value)),
    has: (_, key) => paid(has(list, key)),
    deleteProperty: (_, key) => paid(deleteProperty(list, key)),
  });
  return new NativeProxy(isArray(list) ? [] : {}, traps);
}

/** How many own properties a value has. */
export function keyCount(value: unknown): number {
  if (!isObject(value)) return typeof value === "string" ? value.length : 0;
  const target = behindProxies(value);
  return typedArrayName(target) ? typedArrayLength(target) : ownKeys(target).length;
}

const SMALL_OBJECT = 8;
const DICTIONARY_KEY = 8;

/** The steps for listing this many keys. A large object is a hash table, whose keys have to be sorted first. */
export const keySteps = (count: number): number => count + (DICTIONARY_KEY - 1) * max(0, count - SMALL_OBJECT);

/** The size of a Set or Map by its own getter, or -1 for anything else. */
export function sizeBy(size: Builtin<number>, collection: unknown): number {
  try {
    return size(collection);
  } catch {
    return -1;
  }
}

function iteratedSize(iterable: unknown, method: unknown): number {
  if (method === ARRAY_VALUES) return lengthOf(iterable);
  if (method === SET_VALUES) return sizeBy(setSize, iterable);
  if (method === MAP_ENTRIES) return sizeBy(mapSize, iterable);
  if (method === TYPED_VALUES && typedArrayName(iterable)) return typedArrayLength(iterable);
  return method === STRING_VALUES && typeof iterable === "string" ? iterable.length : -1;
}

/** An iterator that passes on another's items at a price each. */
export function countedIterator(iterator: unknown, rate: number, name: string): unknown {
  if (!isObject(iterator)) return iterator;
  const { next } = iterator;
  return bare({
    next(): unknown {
      charge(rate, name);
      return apply(next, iterator, []);
    },
    return(): unknown {
      const close = iterator.return;
      return close === undefined || close === null ? { done: true } : apply(close, iterator, []);
    },
  });
}

/**
 * Charges `rate` for each item of an iterable that a built-in is about to drain, and returns what to hand it instead:
 * the iterable itself where its size is known, or else one that charges as it goes.
 */
export function drained(
  iterable: unknown,
  rate: number,
  name: string,
  method: unknown = (iterable as Boxed)?.[ITERATOR],
): unknown {
  if (typeof method !== "function") {
    const shown = iterable === null || iterable === undefined ? `${iterable}` : `The ${typeof iterable}`;
    throw new NativeTypeError(`${shown} is not iterable`);
  }
  const size = iteratedSize(iterable, method);
  if (size < 0) {
    return bare({ [ITERATOR]: () => countedIterator(apply(method, iterable, []), max(rate, MOVE), name) });
  }
  // Each entry of a map comes out as a new pair.
  charge(size * (method === MAP_ENTRIES ? 3 * rate : rate), name);
  return iterable;
}

/** Where a relative index, as `slice` takes it, falls. An index that isn't a plain number counts as left out. */
export function position(index: unknown, length: number, otherwise: number): number {
  if (typeof index !== "number") return otherwise;
  const whole = trunc(index) || 0;
  return whole < 0 ? max(0, length + whole) : min(whole, length);
}
