// Makes a child's isolates. V8 reads these flags whenever it makes one, so they must be made one at a time.
import { setFlagsFromString } from "node:v8";
import ivm from "isolated-vm";

const DEFAULT_STACK_KB = 984;
/** The most that the flag can hold. */
const ENDLESS_STACK_KB = 2_000_000;

function setFlags(semiSpaceMb: number, initialOldMb: number, compileInBackground: boolean): void {
  setFlagsFromString(`--min-semi-space-size=${semiSpaceMb} --max-semi-space-size=${semiSpaceMb}`);
  setFlagsFromString(`--initial-old-space-size=${initialOldMb}`);
  setFlagsFromString(`--${compileInBackground ? "" : "no-"}concurrent-recompilation`);
}

/** For one job. The limits of memory and CPU time are set for isolates like this. */
export function singleUseIsolate(memoryMb: number, onCatastrophicError: (reason: string) => void): ivm.Isolate {
  setFlags(0, 0, true);
  return new ivm.Isolate({ memoryLimit: memoryMb, onCatastrophicError });
}

let maker: ivm.Reference | undefined;

/**
 * Makes an isolate on one of the threads that run isolates. V8's optimiser, when it isn't in the background, takes its
 * stack's end from the thread that made the isolate. Made on the main thread, the optimiser would think its stack
 * overflowed and silently inline no built-in, which makes some loops ten times slower. No untrusted code runs in `maker`.
 */
async function makeOnWorkerThread(memoryLimit: number): Promise<ivm.Isolate> {
  maker ??= new ivm.Isolate()
    .createContextSync()
    .evalClosureSync("return (memoryLimit) => new $0.Isolate({ memoryLimit })", [ivm], { result: { reference: true } });
  // The isolate may later run on another thread, so it gets no limit here. It gets its real one each time it is entered.
  setFlagsFromString(`--stack-size=${ENDLESS_STACK_KB}`);
  try {
    return (await maker.apply(undefined, [memoryLimit])) as ivm.Isolate;
  } finally {
    setFlagsFromString(`--stack-size=${DEFAULT_STACK_KB}`);
  }
}

/**
 * For many jobs, on one core. isolated-vm's young generation is tiny, and collecting it is slow work, so up to 3/8 of
 * the memory goes to a larger one: V8 counts three semi-spaces. A catastrophic error ends the process.
 */
export function longLivedIsolate(memoryMb: number): Promise<ivm.Isolate> {
  const semiSpaceMb = Math.min(16, 2 ** Math.floor(Math.log2(memoryMb / 8)));
  setFlags(semiSpaceMb, Math.floor(memoryMb / 4), false);
  return makeOnWorkerThread(memoryMb - 3 * semiSpaceMb);
}
