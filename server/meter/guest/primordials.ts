// Built-ins as they are before anything is wrapped. A solution may replace any global or method, so once it runs, the
// meter calls only these, loops by index, and never spreads or destructures an array.

// biome-ignore lint/suspicious/noExplicitAny: a built-in takes and returns values of every type, as the caller chooses.
export type Value = any;
export type Builtin = (this: Value, ...args: Value[]) => Value;

const { call } = Function.prototype;

export const uncurry = (method: Builtin): Builtin => call.bind(method as () => void);

export const apply: (target: Value, self: Value, args: Value) => Value = Reflect.apply;
export const construct: (target: Value, args: Value, newTarget: Value) => Value = Reflect.construct;
export const { ownKeys, getOwnPropertyDescriptor, getPrototypeOf } = Reflect;
export const { defineProperty, setPrototypeOf, hasOwn, keys } = Object;
export const { isArray } = Array;
export const { ceil, floor, log2, max, min, trunc, imul } = Math;
export const { stringify } = JSON;
export const ITERATOR: typeof Symbol.iterator = Symbol.iterator;
export const NativeArray = Array;
export const NativeObject = Object;
export const NativeNumber = Number;
export const NativeProxy = Proxy;
export const NativeTypeError = TypeError;
export const TYPED_ARRAY: Value = getPrototypeOf(Int8Array.prototype);

export const getter = (owner: object, key: PropertyKey): Builtin =>
  uncurry(getOwnPropertyDescriptor(owner, key)?.get as Builtin);

export const typedArrayName = getter(TYPED_ARRAY, Symbol.toStringTag);
export const typedArrayLength = getter(TYPED_ARRAY, "length");
export const charCodeAt = uncurry(String.prototype.charCodeAt);
export const weakGet = uncurry(WeakMap.prototype.get);
export const weakSet = uncurry(WeakMap.prototype.set);

/** Takes away the prototype, so that nothing a solution adds to `Object.prototype` shows through. */
export const bare = <T extends object>(value: T): T => setPrototypeOf(value, null);

export const isObject = (value: unknown): boolean =>
  typeof value === "object" ? value !== null : typeof value === "function";
