import { apply, type Builtin, bare, construct, defineProperty, type Fields, NativeProxy } from "./primordials.ts";

/** Stands in for a built-in. Read `args` with `argument`: past its end, a solution's `Array.prototype` shows through. */
export type Handler<Result = unknown> = (
  original: Builtin<Result>,
  self: unknown,
  args: unknown[],
  name: string,
) => unknown;

type Methods<Result> = Record<PropertyKey, Builtin<Result>>;
type SymbolName = "match" | "replace" | "search" | "split";

interface Constructor extends Builtin {
  prototype?: Fields;
}

export const argument = (args: unknown[], index: number): unknown => (index < args.length ? args[index] : undefined);

/**
 * Replaces methods by wrappers of the same name and length. `names` is separated by spaces; "@x" is `Symbol.x`.
 * `Result` is what the caller knows these methods to return.
 */
export function patch<Result>(owner: object, names: string, handler: Handler<Result>, prefix = ""): void {
  const list = split(names);
  for (let index = 0; index < list.length; index++) {
    const key = list[index][0] === "@" ? Symbol[list[index].substring(1) as SymbolName] : list[index];
    const original = (owner as Methods<Result>)[key];
    const name = prefix + list[index];
    const wrapper = (
      {
        [key](this: unknown, ...args: unknown[]): unknown {
          return handler(original, this, args, name);
        },
      } as Methods<unknown>
    )[key];
    if (original.length > 0) defineProperty(wrapper, "length", { value: original.length });
    (owner as Fields)[key] = wrapper;
  }
}

const nativeSplit = String.prototype.split;
const split = (names: string): string[] => apply(nativeSplit, names, [" "]);

/** Replaces a global constructor by one whose arguments go through `prepare` first. */
export function patchConstructor(
  name: string,
  prepare: (args: unknown[]) => void,
  { call, made }: { call?: ProxyHandler<Builtin>["apply"]; made?: (result: object, args: unknown[]) => void } = {},
): void {
  const original = (globalThis as Fields)[name] as Constructor;
  const traps = bare<ProxyHandler<Builtin>>({
    apply: call,
    construct(_target, args, newTarget): object {
      prepare(args);
      const result = construct(original, args, newTarget === wrapper ? original : newTarget);
      made?.(result, args);
      return result;
    },
  });
  const wrapper: Builtin = new NativeProxy(original, traps);
  if (original.prototype) original.prototype.constructor = wrapper;
  (globalThis as Fields)[name] = wrapper;
}
