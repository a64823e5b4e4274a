// Memory that a child shares with an isolate's harness. Files that are read into it get there with no further copy, and
// its pages, which are slow to touch for the first time, serve job after job.
import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { isSealed, SEAL_BYTES } from "../judge/seal.ts";
import { type Argument, trayBytesFor } from "./protocol.ts";

const CELL = Float64Array.BYTES_PER_ELEMENT;

let last: Float64Array<SharedArrayBuffer> | undefined;

export function trayFor(memoryMb: number): Float64Array<SharedArrayBuffer> {
  if (last?.byteLength !== trayBytesFor(memoryMb))
    last = new Float64Array(new SharedArrayBuffer(trayBytesFor(memoryMb)));
  return last;
}

/** Returns how many cells it filled. The one before `start` gets the seal. */
function readInto(tray: Float64Array, start: number, file: string): number {
  const descriptor = openSync(file, "r");
  try {
    const bytes = Buffer.from(tray.buffer, start * CELL - SEAL_BYTES, fstatSync(descriptor).size);
    if (readSync(descriptor, bytes) < bytes.length || !isSealed(bytes)) throw new Error(`${file} is damaged.`);
    return (bytes.length - SEAL_BYTES) / CELL;
  } finally {
    closeSync(descriptor);
  }
}

/** Replaces each file among the arguments by the index at which its numbers start. Throws if they don't all fit. */
export function layOut(tray: Float64Array, args: readonly Argument[]): (string | number)[] {
  let end = 0;
  return args.map((arg) => {
    if (typeof arg === "string") return arg;
    const start = end + 1;
    end = start + readInto(tray, start, arg.file);
    return start;
  });
}
