import { bare, NativeProxy } from "../meter/primordials.ts";
import { AVAILABLE_MODULES } from "./available.ts";

/** Stands for a module of Node's that isn't available. Any member can be read from it, and calling one throws. */
export function emptyModule(path: string): Record<string, unknown> {
  function unavailable(): never {
    throw new TypeError(`The module '${path}' is not available. ${AVAILABLE_MODULES}`);
  }
  // A function, because some modules are classes. Without `then`, awaiting the module calls nothing.
  const traps = bare<ProxyHandler<typeof unavailable>>({
    get: (target, key): unknown => {
      if (key === "prototype") return target.prototype;
      if (typeof key === "symbol") return key === Symbol.toPrimitive ? unavailable : undefined;
      return key === "then" ? undefined : module;
    },
  });
  const module: object = new NativeProxy(unavailable, traps);
  return module as Record<string, unknown>;
}
