import {
  bare,
  getOwnPropertyDescriptor,
  getPrototypeOf,
  is,
  isExtensible,
  NativeSet,
  ownKeys,
  setAdd,
  setHas,
} from "./primordials.ts";

interface Entry {
  owner: object;
  parent: object | null;
  extensible: boolean;
  keys: (string | symbol)[];
  fields: PropertyDescriptor[];
}

const describe = getOwnPropertyDescriptor as (owner: object, key: string | symbol) => PropertyDescriptor;

const isSameField = (a: PropertyDescriptor, b: PropertyDescriptor): boolean =>
  is(a.value, b.value) &&
  a.get === b.get &&
  a.set === b.set &&
  a.writable === b.writable &&
  a.enumerable === b.enumerable &&
  a.configurable === b.configurable;

function isSameObject({ owner, parent, extensible, keys, fields }: Entry): boolean {
  const now = ownKeys(owner);
  if (now.length !== keys.length || getPrototypeOf(owner) !== parent || isExtensible(owner) !== extensible)
    return false;
  for (let index = 0; index < keys.length; index++) if (now[index] !== keys[index]) return false;
  for (let index = 0; index < keys.length; index++) {
    if (!isSameField(describe(owner, keys[index]), fields[index])) return false;
  }
  return true;
}

/** Every property of every object that can be reached from some roots, as it is now. It runs no getter. */
export class ObjectSnapshot {
  private readonly seen = new NativeSet<object>();
  private readonly entries: Entry[] = bare([]);
  private readonly outer: ObjectSnapshot | undefined;

  /** Objects that `outer` holds are left out. */
  constructor(roots: unknown[], outer?: ObjectSnapshot) {
    this.outer = outer;
    for (let index = 0; index < roots.length; index++) this.add(roots[index]);
    for (let next = 0; next < this.entries.length; next++) {
      const { owner, parent, keys, fields } = this.entries[next];
      this.add(parent);
      for (let index = 0; index < keys.length; index++) {
        fields[index] = describe(owner, keys[index]);
        this.add(fields[index].value);
        this.add(fields[index].get);
        this.add(fields[index].set);
      }
    }
  }

  /** Whether every object is as it was. It goes in the order of the roots, and stops at the first change. */
  isUnchanged(): boolean {
    for (let index = 0; index < this.entries.length; index++) if (!isSameObject(this.entries[index])) return false;
    return true;
  }

  private add(owner: unknown): void {
    if (owner === null || (typeof owner !== "object" && typeof owner !== "function")) return;
    if (setHas(this.seen, owner) || (this.outer && setHas(this.outer.seen, owner))) return;
    setAdd(this.seen, owner);
    const parent = getPrototypeOf(owner);
    this.entries[this.entries.length] = {
      owner,
      parent,
      extensible: isExtensible(owner),
      keys: ownKeys(owner),
      fields: bare([]),
    };
  }
}

/** The built-ins that no global leads to. */
const hiddenBuiltIns = (): unknown[] =>
  [
    function* () {},
    async () => {},
    async function* () {},
    [].keys(),
    [].keys().drop(0),
    new Map().keys(),
    new Set().keys(),
    ""[Symbol.iterator](),
    "".matchAll(/a/g),
    Iterator.from({ next: () => ({ done: true, value: undefined }) }),
  ].map(getPrototypeOf);

/** `Object.prototype` comes first: while it is unchanged, reading a descriptor runs none of the solution's code. */
export const builtInRoots = (): unknown[] => [Object.prototype, globalThis, ...hiddenBuiltIns()];
