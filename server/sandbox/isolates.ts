// Makes a child's isolates. V8 reads these flags whenever it makes one, so only one may be in the making at a time.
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
export function freshIsolate(memoryMb: number, onCatastrophicError: (reason: string) => void): ivm.Isolate {
  setFlags(0, 0, true);
  return new ivm.Isolate({ memoryLimit: memoryMb, onCatastrophicError });
}

let maker: ivm.Reference | undefined;

/**
 * Makes an isolate on one of the threads that run guests. V8's optimiser, when it isn't in the background, takes its
 * stack's end from the thread that made the isolate. Made on the main thread, the optimiser would think its stack
 * overflowed and silently inline no built-in, which makes some loops ten times slower. No guest runs in the maker.
 */
async function makeOnGuestThread(memoryLimit: number): Promise<ivm.Isolate> {
  maker ??= new ivm.Isolate()
    .createContextSync()
    .evalClosureSync("return (memoryLimit) => new $0.Isolate({ memoryLimit })", [ivm], { result: { reference: true } });
  // The guest may get a neighbouring thread. Its own limit is set whenever it is entered.
  setFlagsFromString(`--stack-size=${ENDLESS_STACK_KB}`);
  try {
    return (await maker.apply(undefined, [memoryLimit])) as ivm.Isolate;
  } finally {
    setFlagsFromString(`--stack-size=${DEFAULT_STACK_KB}`);
  }
}

/**
 * For job after job, on one core. isolated-vm's young generation is tiny, and collecting it is slow work, so up to 3/8 of
 * the memory goes to a larger one: V8 counts three semi-spaces. A catastrophic error ends the process.
 */
export function sharedIsolate(memoryMb: number): Promise<ivm.Isolate> {
  const semiSpaceMb = Math.min(16, 2 ** Math.floor(Math.log2(memoryMb / 8)));
  setFlags(semiSpaceMb, Math.floor(memoryMb / 4), false);
  return makeOnGuestThread(memoryMb - 3 * semiSpaceMb);
}

/** A function that collects the isolate's young generation. It lives in a context of its own, out of the guest's reach. */
export function scavengerOf(isolate: ivm.Isolate): ivm.Reference {
  setFlagsFromString("--expose-gc");
  try {
    return isolate.createContextSync().evalSync('() => gc({ type: "minor" })', { reference: true });
  } finally {
    setFlagsFromString("--no-expose-gc");
  }
}
