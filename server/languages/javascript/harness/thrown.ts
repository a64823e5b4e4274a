import type { Meter } from "../meter/index.ts";
import { inspect } from "./inspect.ts";
import { ERROR, isAncestor, PROMISE, sliceText } from "./primordials.ts";
import type { Failure } from "./protocol.ts";

export const isPromise = (value: unknown): value is Promise<unknown> =>
  typeof value === "object" && value !== null && isAncestor(PROMISE, value);

export function describeThrown(thrown: unknown, meter: Meter): Failure {
  try {
    if (typeof thrown === "object" && thrown !== null && isAncestor(ERROR, thrown)) {
      const { name, message, stack } = thrown as Error;
      const text = sliceText(`${name}: ${message}`, 0, 500);
      return { kind: "threw", isError: true, text, stack: sliceText(`${stack}`, -8000, Infinity) };
    }
    const text = sliceText(`${meter.free(() => inspect(thrown, [undefined]))}`, 0, 500);
    return { kind: "threw", isError: false, text, stack: "" };
  } catch {
    return { kind: "threw", isError: false, text: "a value that can't be printed", stack: "" };
  }
}
