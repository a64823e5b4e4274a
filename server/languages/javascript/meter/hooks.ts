// What compiled code calls. Only the compiler's own insertions can name this object.
import { allocate } from "./arrays.ts";
import { allowBigInts } from "./bigints.ts";
import { COPY, charge, check, label, MOVE, refuel, settle, tank, waive } from "./counter.ts";
import { type Account, ledger, lineAccount } from "./ledger.ts";
import { computed, operators } from "./operators.ts";
import { bare, getPrototypeOf, isArray, isObject, NativeArray } from "./primordials.ts";
import { behindProxies, drained, keyCount, keySteps } from "./sizes.ts";

const MAX_ARRAY_LENGTH = 2 ** 32 - 1;
const OBJECT = Object.prototype;

function enter(site: number): Account {
  const outer = ledger.current;
  settle();
  ledger.current = lineAccount(site);
  return outer;
}

function leave<T>(outer: Account, value: T): T {
  settle();
  ledger.current = outer;
  return value;
}

function tickOn(account: Account): void {
  settle();
  try {
    if (--tank.fuel < 0) refuel();
  } finally {
    settle(account);
  }
}

function copied(copy: unknown, site: number): true {
  const outer = enter(site);
  charge(isArray(copy) ? behindProxies(copy).length * COPY : keySteps(keyCount(copy)), "rest");
  return leave(outer, true);
}

/** Stands in for an array whose `length` is being assigned. Shortening was paid for when the array grew. */
class Resizable {
  private readonly list: unknown[];
  private readonly site: number;

  constructor(list: unknown[], site: number) {
    this.list = list;
    this.site = site;
  }

  get length(): number {
    return this.list.length;
  }

  set length(length: number) {
    const growth = typeof length === "number" && length <= MAX_ARRAY_LENGTH ? length - this.list.length : 0;
    if (growth > 0) {
      const outer = enter(this.site);
      leave(outer, allocate(growth, "length ="));
    }
    this.list.length = length;
  }
}

/** Whether the module only declares things at its top level, and functions that read its variables and the library's. */
export const topLevel = { plain: false, readers: bare<(() => unknown[])[]>([]) };

/** Whether the solution has caught an error in this isolate. */
export const errors = { caught: false };

const methods = {
  refuel,
  check,
  caught(): void {
    errors.caught = true;
    check();
  },
  waive,
  operators,
  computed,
  copied,
  allowBigInts,
  /** Called at the end of the library's top level, and of a module's if only its variables can hold state. */
  expose(read: () => unknown[], isModule: boolean): void {
    topLevel.readers[topLevel.readers.length] = read;
    topLevel.plain = isModule;
  },
  spread: (iterable: unknown): unknown => drained(iterable, COPY, "spread"),
  /** `for…in` and object spread list every key before they use the first. */
  enumerate<T>(value: T, name: string): T {
    charge(keySteps(keyCount(value)), name);
    if (name === "spread" || !isObject(value)) return value;
    let owner = getPrototypeOf(behindProxies(value));
    for (; owner !== null && owner !== OBJECT; owner = getPrototypeOf(behindProxies(owner))) {
      charge(keyCount(owner) * MOVE, name);
    }
    return value;
  },
  /** `Array` itself is not wrapped: V8 would give up its fast paths for `slice`, `map` and `splice`. */
  allocate<T>(length: T, callee: unknown): T {
    if (callee === NativeArray && typeof length === "number" && length <= MAX_ARRAY_LENGTH) {
      allocate(length, "new Array");
    }
    return length;
  },
  resizable: (target: unknown, site: number): unknown =>
    isArray(target) && behindProxies(target) === target ? new Resizable(target, site) : target,
  sink: (assign: (value: unknown) => void, site: number): object => ({
    set value(copy: unknown) {
      copied(copy, site);
      assign(copy);
    },
  }),
  /** The object and key of a compound assignment, for the moment between naming its target and reading it. */
  held: undefined as unknown,
  key: undefined as unknown,
  hold<T>(target: T, key: unknown): T {
    hooks.held = target;
    hooks.key = key;
    return target;
  },

  // Only profiled code calls these.
  enter,
  leave,
  label,
  stay<T>(value: T, site: number): T {
    enter(site);
    return value;
  },
  step: (site: number): void => tickOn(lineAccount(site)),
  /** A callback's call belongs to the built-in that made it. */
  call: (site: number): void => tickOn(ledger.current.name === "" ? lineAccount(site) : ledger.current),
};

export type Hooks = typeof tank & typeof methods;

// Defined, not assigned: V8 would turn an object that gains this many fields by assignment into a slow dictionary.
export const hooks = Object.defineProperties(tank, Object.getOwnPropertyDescriptors(methods)) as Hooks;
