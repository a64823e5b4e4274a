import { bare, hasOwn, NativeObject, NativeProxy, uncurry } from "../meter/primordials.ts";

const { get, set, has, deleteProperty } = Reflect;
const startsWith = uncurry(String.prototype.startsWith);
const bind = uncurry<unknown>(Function.prototype.bind);

/** The object of a `with` statement, without the names that the compiler has inserted, which it could take over. */
export function guardScope(given: unknown, prefix: string): object {
  if (given === null || given === undefined) throw new TypeError("Cannot convert undefined or null to object");
  const target: object = NativeObject(given);
  const traps = bare<ProxyHandler<object>>({
    has: (_, key) => !(typeof key === "string" && startsWith(key, prefix)) && has(target, key),
    get(_, key) {
      const value: unknown = get(target, key);
      // A method that is called by its bare name would get the proxy for `this`.
      return typeof value === "function" && !hasOwn(value, "prototype") ? bind(value, target) : value;
    },
    set: (_, key, value) => set(target, key, value),
    deleteProperty: (_, key) => deleteProperty(target, key),
  });
  return new NativeProxy(bare({}), traps);
}
