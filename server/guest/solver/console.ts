import type { Meter } from "../../meter/guest/index.ts";
import { inspect } from "./inspect.ts";
import { sliceText } from "./primordials.ts";
import { MAX_LOG_CHARS } from "./protocol.ts";

const PRINTING = ["log", "info", "debug", "warn", "error", "trace", "dir", "table"] as const;

/** Makes `console` print into a log, at no cost in steps. Returns a function that empties the log and gives its start. */
export function installConsole(meter: Meter, keepChars: number): () => string {
  let log = "";
  let written = 0;

  function print(...values: unknown[]): void {
    const line = `${meter.free(() => values.map((value) => inspect(value)).join(" "))}\n`;
    if (written < keepChars) log += sliceText(line, 0, keepChars - written);
    written += line.length;
    if (written > MAX_LOG_CHARS) meter.halt("output");
  }

  // V8's own console has every method, and none of them does anything.
  for (const name of PRINTING) console[name] = print;
  console.assert = (holds: unknown, ...values: unknown[]): void => {
    if (!holds) print("Assertion failed", ...values);
  };
  return () => {
    const kept = written > keepChars && keepChars > 0 ? `${log}\n… the rest of the log is cut.\n` : log;
    log = "";
    written = 0;
    return kept;
  };
}
