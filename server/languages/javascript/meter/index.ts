// The meter's half inside the isolate. It is installed once, before the solution is loaded.

import { meterArrays } from "./arrays.ts";
import { meterBigInts } from "./bigints.ts";
import { forgetBuffers, meterBuffers } from "./buffers.ts";
import { meterCollections } from "./collections.ts";
import { enterPart, free, type HaltReason, halt, halted, settle, startCounter, used, waive } from "./counter.ts";
import { installDeterminism, seedRandom } from "./determinism.ts";
import { hooks } from "./hooks.ts";
import { ledgerJson } from "./ledger.ts";
import type { Mode } from "./mode.ts";
import { meterObjects } from "./objects.ts";
import { refuseUnmeteredCode } from "./refusals.ts";
import { trackProxies } from "./sizes.ts";
import { fixLocale, meterText } from "./text.ts";

/** Runs the module's top level, and gives its exports. */
export type ProgramFactory = (hooks: unknown) => Promise<Record<string, unknown>>;

export interface MeterOptions {
  budget: number;
  memoryBytes: number;
  seed: string;
  mode: Mode;
}

export interface Meter {
  /** For the `ProgramFactory`. */
  hooks: unknown;
  /** The steps so far. Once the budget has run out, it stays at one over the budget. */
  used(): number;
  halted(): HaltReason | undefined;
  /** Stops the solution: from now on its every step, `catch` and `finally` throws. */
  halt(reason: HaltReason): never;
  /** Built-ins called in `work` cost nothing, unless it reaches the solution's code or changes an array in place. */
  free<T>(work: () => T): T;
  /** Says which part runs next, for a profile. */
  enterPart(name: string): void;
  /** JSON for `lineProfile`. */
  profile(): string;
  /** Makes ready for an input. After the first, only for a metered run. */
  restart(options: MeterOptions): void;
}

function restart({ budget, memoryBytes, seed, mode }: MeterOptions): void {
  startCounter(budget, memoryBytes, mode === "profiled");
  seedRandom(seed);
  forgetBuffers();
  hooks.hold(undefined, undefined);
}

export function installMeter(options: MeterOptions): Meter {
  startCounter(options.budget, options.memoryBytes, options.mode === "profiled");
  installDeterminism(options.seed);
  refuseUnmeteredCode();
  fixLocale(options.mode !== "bare");
  if (options.mode !== "bare") {
    // Installing uses the built-ins that it has already wrapped.
    waive(true);
    meterCollections();
    meterBuffers();
    meterBigInts();
    meterArrays();
    meterObjects();
    meterText();
    trackProxies();
    waive(false);
  }
  function profile(): string {
    settle();
    return ledgerJson();
  }
  return { hooks, used, halted, halt, free, enterPart, profile, restart };
}
