// Runs an operation on a problem's own code, inside the isolate and without the meter.
import { installDeterminism, seedRandom } from "../../meter/guest/determinism.ts";
import type { Action } from "../../sandbox/protocol.ts";
import { builtInRoots, Census } from "../solver/census.ts";
import { LITTERINGS, litter } from "../solver/litter.ts";
import * as operations from "./operations.ts";
import type { Subject } from "./subject.ts";

export type Reply = { result: unknown } | { error: string; stack: string };

const SPOILT: Reply = { error: "The problem's code changed the built-ins of a shared isolate.", stack: "" };
const { stringify } = JSON;

/** Only in a shared isolate. */
let builtIns: Census | undefined;
let replies: Reply[];
let rehearsals = 0;

function prepare(seed: string, shared: boolean): void {
  if (builtIns) seedRandom(seed);
  else {
    installDeterminism(seed);
    Error.stackTraceLimit = 30;
    if (shared) builtIns = new Census(builtInRoots());
  }
}

/** The problem's modules are loaded anew each time, so that what they hold doesn't last. */
function perform(load: () => Subject, name: keyof typeof operations, argsJson: string): Reply {
  try {
    // biome-ignore lint/performance/noDynamicNamespaceImportAccess: every operation belongs in the bundle
    const operation = operations[name] as (subject: unknown, ...args: unknown[]) => unknown;
    return { result: operation(load(), ...JSON.parse(argsJson)) };
  } catch (error) {
    if (!(error instanceof Error)) return { error: String(error), stack: "" };
    return { error: error.name === "Error" ? error.message : String(error), stack: error.stack ?? "" };
  }
}

function rehearse(): boolean {
  prepare("rehearsal", true);
  builtIns?.holds();
  litter();
  return ++rehearsals < LITTERINGS;
}

/** The arguments of each call are a text. The calls go on for as long as they give nothing. */
function start(load: () => Subject, name: keyof typeof operations, seed: string, place: string, calls: string[]): void {
  replies = [];
  for (let index = 0; index < calls.length; index++) {
    prepare(seed, place === "shared");
    const reply = perform(load, name, calls[index]);
    replies[index] = reply;
    if ("error" in reply || reply.result !== undefined) return;
  }
}

export default function harness(action: Action, ...args: never[]): string[] | undefined {
  if (action === "rehearse") return rehearse() ? [] : undefined;
  if (action === "finish") return [stringify(builtIns?.holds() === false ? [SPOILT] : replies)];
  start(args[0], args[1], args[2], args[3], args.slice(4));
}
