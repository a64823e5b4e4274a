// Runs one operation on a problem's own code, inside the isolate and without the meter.
import { installDeterminism, seedRandom } from "../../meter/guest/determinism.ts";
import * as operations from "./operations.ts";
import type { Subject } from "./subject.ts";

export type Reply = { result: unknown } | { error: string; stack: string };

let subject: Subject | undefined;
let reply: Reply;

function perform(load: () => Subject, name: keyof typeof operations, seed: string, argsJson: string): Reply {
  try {
    if (subject) seedRandom(seed);
    else {
      installDeterminism(seed);
      Error.stackTraceLimit = 30;
      subject = load();
    }
    // biome-ignore lint/performance/noDynamicNamespaceImportAccess: every operation belongs in the bundle
    const operation = operations[name] as (subject: unknown, ...args: unknown[]) => unknown;
    return { result: operation(subject, ...JSON.parse(argsJson)) };
  } catch (error) {
    if (!(error instanceof Error)) return { error: String(error), stack: "" };
    return { error: error.name === "Error" ? error.message : String(error), stack: error.stack ?? "" };
  }
}

export default function harness(action: "start" | "finish", ...args: never[]): string[] | undefined {
  if (action === "finish") return [JSON.stringify(reply)];
  reply = perform(args[0], args[1], args[2], args[3]);
}
