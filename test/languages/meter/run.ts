// Runs a program under the meter in a fresh isolate, with no judge around it.

import { buildSync } from "esbuild";
import ivm from "isolated-vm";
import { compileSolution, type Script } from "../../../server/languages/javascript/compiler/compile.ts";
import type { Mode } from "../../../server/languages/javascript/meter/mode.ts";

export const GUEST = buildSync({
  entryPoints: [new URL("../../../server/languages/javascript/meter/index.ts", import.meta.url).pathname],
  bundle: true,
  write: false,
  format: "iife",
  globalName: "guest",
  tsconfigRaw: {},
}).outputFiles[0].text;

const DRIVER = `"use strict";${GUEST};
  const { stringify, parse } = JSON, args = parse($2), meter = guest.installMeter(parse($1));
  const finish = (value, error, stack) => stringify({
    __proto__: null, steps: meter.used(), halted: meter.halted(), profile: meter.profile(), value, error, stack,
  });
  globalThis.free = meter.free;
  globalThis.used = meter.used;
  return (async () => {
    try {
      const { solve } = await $0(meter.hooks);
      return finish(await solve(args[0], args[1]));
    } catch (error) {
      return finish(undefined, error.name + ": " + error.message, error.stack);
    }
  })();`;

export interface Options {
  mode?: Mode;
  args?: unknown[];
  budget?: number;
  seed?: string;
}

export interface Outcome {
  value?: unknown;
  error?: string;
  stack?: string;
  halted?: string;
  steps: number;
  profile: string;
  program: Script;
}

/** The solution can call `used()` and `free(work)`, which the real sandbox keeps to itself. */
export async function runProgram(program: Script, options: Options = {}): Promise<Outcome> {
  const { mode = "metered", args = [], budget = 1e9, seed = "seed" } = options;
  const isolate = new ivm.Isolate({ memoryLimit: 256 });
  try {
    const context = isolate.createContextSync();
    const factory = context.evalSync(program.code, { filename: "solution.js", reference: true });
    const settings = JSON.stringify({ mode, budget, seed, memoryBytes: 256 * 2 ** 20 });
    const json = await context.evalClosure(DRIVER, [factory.derefInto(), settings, JSON.stringify(args)], {
      timeout: 60_000,
      result: { promise: true },
    });
    return { ...JSON.parse(json), program };
  } finally {
    isolate.dispose();
  }
}

export async function run(source: string, options: Options = {}): Promise<Outcome> {
  return runProgram(await compileSolution(source, { mode: options.mode ?? "metered", library: true }), options);
}

/** Runs statements as the body of `solve(n)`. */
export const runBody = (body: string, options: Options = {}): Promise<Outcome> =>
  run(`export async function solve(n) {${body}\n}`, options);
