import { format } from "./format.ts";
import type { Host } from "./host.ts";
import { type InspectOptions, inspect } from "./inspect.ts";

const SILENT = "time timeEnd timeLog count countReset group groupCollapsed groupEnd clear".split(" ");

/** Node's `console`. Formatting costs no steps. */
export function createConsole(host: Host): object {
  const show = (value: unknown, options?: InspectOptions): string => host.free(() => inspect(value, options));
  const log = (...values: unknown[]): void => host.write(`${format(values, show)}\n`);
  const error = (...values: unknown[]): void => host.writeError(`${format(values, show)}\n`);
  return {
    ...Object.fromEntries(SILENT.map((name) => [name, () => {}])),
    log,
    info: log,
    debug: log,
    table: log,
    error,
    warn: error,
    trace: error,
    dir: (value: unknown, options?: InspectOptions): void => log(show(value, options)),
    assert(holds: unknown, ...values: unknown[]): void {
      if (!holds) error(values.length > 0 ? `Assertion failed: ${format(values, show)}` : "Assertion failed");
    },
  };
}
