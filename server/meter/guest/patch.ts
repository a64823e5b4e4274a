import { apply, type Builtin, bare, construct, defineProperty, NativeProxy, type Value } from "./primordials.ts";

/** Stands in for a built-in. Read `args` with `argument`: past its end, a solution's `Array.prototype` shows through. */
export type Handler = (original: Builtin, self: Value, args: Value[], name: string) => Value;

export const argument = (args: Value[], index: number): Value => (index < args.length ? args[index] : undefined);

/** Replaces methods by wrappers of the same name and length. `names` is separated by spaces; "@x" is `Symbol.x`. */
export function patch(owner: Value, names: string, handler: Handler, prefix = ""): void {
  const list = split(names);
  for (let index = 0; index < list.length; index++) {
    const key = list[index][0] === "@" ? (Symbol as Value)[list[index].substring(1)] : list[index];
    const original: Builtin = owner[key];
    const name = prefix + list[index];
    const wrapper = {
      [key](this: Value, ...args: Value[]): Value {
        return handler(original, this, args, name);
      },
    }[key];
    if (original.length > 0) defineProperty(wrapper, "length", { value: original.length });
    owner[key] = wrapper;
  }
}

const nativeSplit = String.prototype.split;
const split = (names: string): string[] => apply(nativeSplit, names, [" "]);

/** Replaces a global constructor by one whose arguments go through `prepare` first. */
export function patchConstructor(
  name: string,
  prepare: (args: Value[]) => void,
  { call, made }: { call?: ProxyHandler<Builtin>["apply"]; made?: (result: Value, args: Value[]) => void } = {},
): void {
  const original = (globalThis as Value)[name];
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
  (globalThis as Value)[name] = wrapper;
}
