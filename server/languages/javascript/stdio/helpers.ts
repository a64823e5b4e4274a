// The small modules that contest templates load beside `fs` and `readline`.
import { EventEmitter, once } from "./events.ts";
import { format } from "./format.ts";
import { assign, type Callback } from "./host.ts";
import { CUSTOM, inspect } from "./inspect.ts";

function isDeepEqual(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return Object.is(a, b);
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  if (a instanceof Set)
    return a.size === (b as Set<unknown>).size && [...a].every((item) => (b as Set<unknown>).has(item));
  const [left, right] = [a, b].map((each) => (each instanceof Map ? each : new Map(Object.entries(each))));
  return (
    left.size === right.size && [...left].every(([key, value]) => right.has(key) && isDeepEqual(value, right.get(key)))
  );
}

export function createAssert(strict: boolean): object {
  function ok(holds: unknown, message: string | Error = "Assertion failed"): void {
    if (holds) return;
    throw message instanceof Error ? message : assign(new Error(message), { name: "AssertionError" });
  }
  const asserting =
    (test: (a: unknown, b: unknown) => boolean, wanted = true) =>
    (a: unknown, b: unknown, message?: string): void =>
      ok(test(a, b) === wanted, message);
  // biome-ignore lint/suspicious/noDoubleEquals: this is what `assert.equal` means.
  const equal = strict ? Object.is : (a: unknown, b: unknown): boolean => a == b;
  return assign(ok, {
    ok,
    strict: strict ? ok : createAssert(true),
    fail: (message?: string): void => ok(false, message),
    equal: asserting(equal),
    notEqual: asserting(equal, false),
    strictEqual: asserting(Object.is),
    notStrictEqual: asserting(Object.is, false),
    deepEqual: asserting(isDeepEqual),
    deepStrictEqual: asserting(isDeepEqual),
  });
}

export const createEvents = (): object => assign(EventEmitter, { EventEmitter, once });

export const createUtil = (): object => ({
  format: (...values: unknown[]): string => format(values),
  inspect: assign(inspect, { custom: CUSTOM }),
  isDeepStrictEqual: isDeepEqual,
  promisify: (work: Callback) =>
    function (this: unknown, ...args: unknown[]): Promise<unknown> {
      return new Promise((resolve, reject) => {
        work.call(this, ...args, (error: unknown, value: unknown) => (error ? reject(error) : resolve(value)));
      });
    },
});

function join(...paths: string[]): string {
  const parts: string[] = [];
  for (const part of paths.join("/").split("/")) {
    if (part === "..") parts.pop();
    else if (part !== "" && part !== ".") parts.push(part);
  }
  return (paths[0]?.startsWith("/") ? "/" : "") + parts.join("/") || ".";
}

export const createPath = (): object => ({
  sep: "/",
  join,
  resolve: (...paths: string[]): string =>
    join(
      "/",
      ...paths.slice(
        Math.max(
          0,
          paths.findLastIndex((path) => path[0] === "/"),
        ),
      ),
    ),
  dirname: (path: string): string => join(path, ".."),
  basename: (path: string): string => path.slice(path.lastIndexOf("/") + 1),
});
