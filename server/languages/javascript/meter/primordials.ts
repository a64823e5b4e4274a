// Built-ins as they are before anything is wrapped. A solution may replace any global or method, so once it runs, the
// meter calls only these, loops by index, and never spreads or destructures an array.

/** An object or a function, whose properties may hold anything. */
export type Fields = Record<PropertyKey, unknown>;

/** A value that a property is read from with `?.`. The language boxes a primitive for that. */
export type Boxed = Fields | null | undefined;

/** A built-in can be handed anything, which it coerces or refuses. Only what it returns is certain. */
export type Builtin<Result = unknown> = (this: unknown, ...args: unknown[]) => Result;

type Returning<Result> = (this: never, ...args: never) => Result;
type Uncurried<Result> = (self: unknown, ...args: unknown[]) => Result;

interface Apply {
  <Result>(target: Returning<Result>, self: unknown, args: unknown[]): Result;
  /** Throws if `target` is no function. */
  (target: unknown, self: unknown, args: unknown[]): unknown;
}

/** What all kinds of typed array inherit from. */
interface TypedArrayPrototype extends Pick<Int8Array, "length" | "indexOf" | "values"> {
  /** Undefined for whatever is no typed array. */
  [Symbol.toStringTag]: string | undefined;
}

const { call } = Function.prototype;

export const uncurry = <Result>(method: Returning<Result>): Uncurried<Result> => call.bind(method) as Uncurried<Result>;

export const apply = Reflect.apply as Apply;
export const construct = Reflect.construct as (target: Builtin, args: unknown[], newTarget: object) => object;
export const { ownKeys, getOwnPropertyDescriptor, getPrototypeOf } = Reflect;
export const { defineProperty, setPrototypeOf, hasOwn, keys } = Object;
export const { isArray }: { isArray(value: unknown): value is unknown[] } = Array;
export const { ceil, floor, log2, max, min, trunc, imul } = Math;
export const { stringify } = JSON;
export const ITERATOR: typeof Symbol.iterator = Symbol.iterator;
export const NativeArray = Array;
export const NativeObject = Object;
export const NativeNumber = Number;
export const NativeProxy = Proxy;
export const NativeTypeError = TypeError;
export const TYPED_ARRAY = getPrototypeOf(Int8Array.prototype) as TypedArrayPrototype;

export const getter = <Owner extends object, Key extends keyof Owner>(owner: Owner, key: Key): Uncurried<Owner[Key]> =>
  uncurry(getOwnPropertyDescriptor(owner, key)?.get as Builtin<Owner[Key]>);

export const typedArrayName = getter(TYPED_ARRAY, Symbol.toStringTag);
export const typedArrayLength = getter(TYPED_ARRAY, "length");
export const charCodeAt = uncurry(String.prototype.charCodeAt);
export const weakGet: <Item>(map: WeakMap<object, Item>, key: unknown) => Item | undefined = uncurry(
  WeakMap.prototype.get,
);
export const weakSet: <Item>(map: WeakMap<object, Item>, key: object, item: Item) => void = uncurry(
  WeakMap.prototype.set,
);

/** Takes away the prototype, so that nothing a solution adds to `Object.prototype` shows through. */
export const bare = <T extends object>(value: T): T => setPrototypeOf(value, null);

export const isObject = (value: unknown): value is Fields =>
  typeof value === "object" ? value !== null : typeof value === "function";
