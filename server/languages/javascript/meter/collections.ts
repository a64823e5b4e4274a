// Charges for maps, sets, iterators, generators and promise combinators.
import { atLeast, copiedFrom } from "./arrays.ts";
import { charge, label } from "./counter.ts";
import { argument, type Handler, patch, patchConstructor } from "./patch.ts";
import {
  apply,
  type Boxed,
  type Builtin,
  bare,
  type Fields,
  getPrototypeOf,
  ITERATOR,
  isObject,
} from "./primordials.ts";
import { countedIterator, drained, mapSize, setSize, sizeBy } from "./sizes.ts";

const ASYNC_ITERATOR = Symbol.asyncIterator;

/** A built-in that takes a step for each item of its first argument. What isn't iterable is left for it to refuse. */
const draining: Handler = (original, self, args, name) => {
  label(name);
  const method = (argument(args, 0) as Boxed)?.[ITERATOR];
  if (typeof method === "function") args[0] = drained(args[0], 1, name, method);
  return apply(original, self, args);
};

const oneStep: Handler = (original, self, args, name) => {
  charge(1, name);
  return apply(original, self, args);
};

const forEach =
  (size: Builtin<number>): Handler =>
  (original, self, args, name) =>
    atLeast(sizeBy(size, self), original, self, args, name);

/** Set algebra: a step for each item taken from the other set or looked up in it, and for each one copied. */
const algebra =
  (copies: boolean): Handler =>
  (original, self, args, name) => {
    const other = argument(args, 0);
    if (copies) charge(sizeBy(setSize, self), name);
    if (isObject(other)) {
      const { size, has, keys } = other;
      if (typeof has === "function" && typeof keys === "function") {
        args[0] = bare({
          size,
          has(item: unknown): unknown {
            charge(1, name);
            return apply(has, other, [item]);
          },
          keys: () => countedIterator(apply(keys, other, []), 1, name),
        });
      }
    }
    return apply(original, self, args);
  };

/** Iterator helpers pull from a counted view of their source, so lazy ones pay as they go. */
const helper: Handler = (original, self, args, name) => apply(original, countedIterator(self, 1, name), args);

export function meterCollections(): void {
  for (const name of ["Map", "Set", "WeakMap", "WeakSet", "AggregateError"]) {
    const title = `new ${name}`;
    const prepare = (args: unknown[]): void => {
      const source = argument(args, 0);
      if (source !== undefined && source !== null) args[0] = drained(source, 1, title);
    };
    const Original = (globalThis as Fields)[name];
    const call: ProxyHandler<Builtin>["apply"] = (_target, self, args) => {
      prepare(args);
      return apply(Original, self, args);
    };
    patchConstructor(name, prepare, { call });
  }
  patch(Map.prototype, "forEach", forEach(mapSize));
  patch(Set.prototype, "forEach", forEach(setSize));
  patch(Set.prototype, "union difference symmetricDifference", algebra(true));
  patch(Set.prototype, "intersection isSubsetOf isSupersetOf isDisjointFrom", algebra(false));
  patch(Map, "groupBy", draining, "Map.");
  patch(Object, "groupBy fromEntries", draining, "Object.");
  patch(Promise, "all allSettled any race", draining, "Promise.");
  patch(Array, "fromAsync", (original, self, args, name) => {
    // An async iterator is a generator or the solution's own code, and pays for itself.
    if (args.length > 0 && (args[0] as Boxed)?.[ASYNC_ITERATOR] === undefined) args[0] = copiedFrom(args[0], 1, name);
    return apply(original, self, args);
  });

  patch(Iterator.prototype, "reduce toArray forEach some every find map filter take drop", helper);
  patch(Iterator.prototype, "flatMap", (original, self, args, name) => {
    const expand = argument(args, 0);
    if (typeof expand === "function") {
      args[0] = (item: unknown, index: number): unknown => {
        const part = apply(expand, undefined, [item, index]);
        if (!isObject(part)) return part;
        const method = part[ITERATOR];
        return countedIterator(method === undefined || method === null ? part : apply(method, part, []), 1, name);
      };
    }
    return helper(original, self, args, name);
  });

  // Resuming a generator is a call. `yield*` resumes every generator on the way down, and so pays for each.
  for (const generator of [function* () {}, async function* () {}]) {
    patch((getPrototypeOf(generator) as { prototype: object }).prototype, "next return throw", oneStep, "generator.");
  }
}
