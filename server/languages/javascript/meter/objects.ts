// Charges for the built-ins that go through an object's properties or a function's arguments.
import { charge, chargeAlways, MOVE, reserve } from "./counter.ts";
import { argument, type Handler, patch } from "./patch.ts";
import { apply, type Builtin, bare, construct, NativeProxy, weakGet, weakSet } from "./primordials.ts";
import { keyCount, keySteps, lengthOf, watched } from "./sizes.ts";

/** What the name of an index takes, as a string in a list of keys. */
const KEY_BYTES = 24;
/** Up to this many arguments are part of what a call costs. */
const FREE_ARGUMENTS = 8;

/** Charges for each property of the arguments from `first` to `last`. */
const perKey =
  (first: number, last = first): Handler =>
  (original, self, args, name) => {
    for (let index = first; index <= last && index < args.length; index++) {
      const count = keyCount(args[index]);
      reserve(count * KEY_BYTES);
      chargeAlways(keySteps(count), name);
    }
    return apply(original, self, args);
  };

const listing: Handler = (original, self, args, name) => {
  const count = keyCount(argument(args, 0));
  reserve(count * KEY_BYTES);
  charge(keySteps(count), name);
  return apply(original, self, args);
};

/** `apply` and its kin copy a list of arguments. */
const applying =
  (index: number): Handler =>
  (original, self, args, name) => {
    const length = lengthOf(argument(args, index));
    if (length < 0) args[index] = watched(args[index], name);
    charge(length * MOVE, name);
    return apply(original, self, args);
  };

/** For each bound function, the arguments that its calls copy without paying. */
const boundArguments = new WeakMap<Builtin, number>();

/** Every call of a bound function copies the bound arguments, those of a function bound again included. */
const bind: Handler<Builtin> = (original, self, args, name) => {
  const bound = apply(original, self, args);
  const count = args.length + (weakGet(boundArguments, self) ?? 0) + 1;
  const traps = bare<ProxyHandler<Builtin>>({
    apply(_target, _self, given): unknown {
      chargeAlways(count * MOVE, name);
      return apply(bound, undefined, given);
    },
    construct(_target, given, newTarget): object {
      chargeAlways(count * MOVE, name);
      return construct(bound, given, newTarget === result ? bound : newTarget);
    },
  });
  // A built-in bound to a built-in callback can work for the solution without running any of its code.
  let costly = count > FREE_ARGUMENTS;
  for (let index = 0; index < args.length; index++) costly ||= typeof args[index] === "function";
  const result = costly ? new NativeProxy(bound, traps) : bound;
  if (!costly) weakSet(boundArguments, result, count);
  return result;
};

export function meterObjects(): void {
  const LISTS = "keys values entries getOwnPropertyNames getOwnPropertySymbols getOwnPropertyDescriptors";
  patch(Object, `${LISTS} isFrozen isSealed freeze seal preventExtensions`, listing, "Object.");
  patch(Object, "assign", perKey(1, Infinity), "Object.");
  patch(Object, "create defineProperties", perKey(1), "Object.");
  patch(Reflect, "ownKeys preventExtensions", listing, "Reflect.");
  patch(Reflect, "apply", applying(2), "Reflect.");
  patch(Reflect, "construct", applying(1), "Reflect.");
  patch(Function.prototype, "apply", applying(1));
  patch(Function.prototype, "bind", bind);
}
