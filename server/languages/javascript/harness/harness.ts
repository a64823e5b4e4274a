// What the sandbox calls, inside the isolate, to run a solution.

import type { Action } from "../../../sandbox/protocol.ts";
import type { ProgramFactory } from "../meter/index.ts";
import { Batch } from "./batch.ts";
import { shift } from "./primordials.ts";
import { rehearse } from "./rehearsal.ts";

let batch: Batch | undefined;
let tray: Float64Array;

export default function harness(action: Action, ...args: never[]): string[] | undefined {
  if (action === "rehearse") return rehearse() ? [] : undefined;
  if (action === "tray") {
    tray = args[0];
    return;
  }
  if (action === "start") batch = new Batch(shift(args) as ProgramFactory, args, tray);
  const current = batch as Batch;
  if (action === "finish") {
    // The collector would otherwise carry these inputs through the reading of the next ones.
    batch = undefined;
    return current.finish(args[0]);
  }
  if (action === "start" || current.advance()) current.start();
}
