import type { Meter } from "../meter/index.ts";
import { inspect } from "./inspect.ts";
import { sliceText } from "./primordials.ts";

const PRINTING = ["log", "info", "debug", "warn", "error", "trace", "dir", "table"] as const;

export interface Log {
  /** Empties it. It then keeps the first so many characters. */
  restart(keepChars: number): void;
  text(): string;
}

/** Makes `console` print into a log, at no cost in steps. */
export function installConsole(meter: Meter): Log {
  let log = "";
  let keepChars = 0;
  let written = 0;

  function print(...values: unknown[]): void {
    // Past the limit nothing is even formatted, so a log that was left in costs no time.
    if (written >= keepChars) {
      written++;
      return;
    }
    const line = `${meter.free(() => values.map((value) => inspect(value)).join(" "))}\n`;
    log += sliceText(line, 0, keepChars - written);
    written += line.length;
  }

  // V8's own console has every method, and none of them does anything.
  for (const name of PRINTING) console[name] = print;
  console.assert = (holds: unknown, ...values: unknown[]): void => {
    if (!holds) print("Assertion failed", ...values);
  };
  return {
    restart(wanted): void {
      log = "";
      keepChars = wanted;
      written = 0;
    },
    text: () => (written > keepChars && keepChars > 0 ? `${log}\n… the rest of the log is cut.\n` : log),
  };
}
