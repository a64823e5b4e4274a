// The harness for a problem's own code. It runs one operation inside the isolate, without the meter.
import { builtInRoots, ObjectSnapshot } from "../../javascript/harness/snapshot.ts";
import { installDeterminism, seedRandom } from "../../javascript/meter/determinism.ts";
import * as operations from "./operations.ts";

export type Reply = { result: unknown } | { error: string; stack: string };

const { stringify } = JSON;
const failure = (error: string, stack = ""): Reply => ({ error, stack });

/** Only in a shared isolate. */
let builtIns: ObjectSnapshot | undefined;
let reply: Reply | undefined;

function prepare(seed: string, shared: boolean): void {
  if (builtIns) seedRandom(seed);
  else {
    installDeterminism(seed);
    Error.stackTraceLimit = 30;
    if (shared) builtIns = new ObjectSnapshot(builtInRoots());
  }
}

/** The problem's modules are loaded anew each time, so that no state in them lasts. */
function start(load: () => unknown, name: keyof typeof operations, seed: string, place: string, args: string): void {
  reply = undefined;
  prepare(seed, place === "shared");
  // biome-ignore lint/performance/noDynamicNamespaceImportAccess: every operation belongs in the bundle
  const operation = operations[name] as (subject: unknown, ...args: unknown[]) => unknown;
  try {
    reply = { result: operation(load(), ...JSON.parse(args)) };
  } catch (error) {
    if (error instanceof Error) reply = failure(error.name === "Error" ? error.message : String(error), error.stack);
    else reply = failure(String(error));
  }
}

function finish(unhandled: string | undefined): Reply {
  if (unhandled !== undefined) return failure(unhandled);
  if (builtIns?.isUnchanged() === false)
    return failure("The problem's code changed the built-ins of a shared isolate.");
  return reply ?? failure("The problem's code broke off.");
}

export default function harness(action: "start" | "finish", ...args: never[]): string[] | undefined {
  if (action === "finish") return [stringify(finish(args[0]))];
  start(args[0], args[1], args[2], args[3], args[4]);
}
