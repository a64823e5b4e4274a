// Built-ins as they are before the meter wraps them and the solution can replace them. Once a solution has run, the
// harness calls only these, loops by index, and keeps its data in objects without a prototype.
const { call } = Function.prototype;

const uncurry = <This, Args extends unknown[], Result>(
  method: (this: This, ...args: Args) => Result,
): ((self: This, ...args: Args) => Result) => call.bind(method) as (self: This, ...args: Args) => Result;

export const { apply } = Reflect;
export const { isArray } = Array;
export const { isView } = ArrayBuffer;
export const { keys, setPrototypeOf, getPrototypeOf } = Object;
export const { ownKeys, getOwnPropertyDescriptor, isExtensible } = Reflect;
export const { is } = Object;
export const { fromCharCode } = String;
export const { parse, stringify } = JSON;
export const shift: (list: unknown[]) => unknown = uncurry(Array.prototype.shift);
export const exec: (pattern: RegExp, text: string) => unknown = uncurry(RegExp.prototype.exec);
export const NativeSet = Set;
export const setHas: (set: Set<object>, item: object) => boolean = uncurry(Set.prototype.has);
export const setAdd: (set: Set<object>, item: object) => unknown = uncurry(Set.prototype.add);
export const join: (parts: string[], separator: string) => string = uncurry(Array.prototype.join);
export const charCodeAt: (text: string, index: number) => number = uncurry(String.prototype.charCodeAt);
export const sliceText: (text: string, from: number, to: number) => string = uncurry(String.prototype.slice);
export const tagOf: (value: unknown) => string = uncurry(Object.prototype.toString);
export const isAncestor: (prototype: object, value: object) => boolean = uncurry(Object.prototype.isPrototypeOf);
export const whenSettled = uncurry(Promise.prototype.then<void, void>);
export const PROMISE = Promise.prototype;
export const ERROR = Error.prototype;

export const bare = <T extends object>(value: T): T => setPrototypeOf(value, null);
