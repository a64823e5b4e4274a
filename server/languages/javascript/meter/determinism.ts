// Seeded randomness, and clocks that stand still at the start of 1970 in UTC.
import { patchConstructor } from "./patch.ts";
import { apply, bare, charCodeAt, type Fields, imul, uncurry } from "./primordials.ts";

const START = [0x243f6a88, 0x13198a2e, 0x299f31d0, 1];
const state = new Int32Array(4);

/** Chris Doty-Humphrey's sfc32 generator. */
function next(): number {
  const sum = (state[0] + state[1] + state[3]++) | 0;
  state[0] = state[1] ^ (state[1] >>> 9);
  state[1] = imul(state[2], 9);
  state[2] = ((state[2] << 21) | (state[2] >>> 11)) + sum;
  return sum;
}

const random = (): number => ((next() >>> 5) * 2 ** 26 + (next() >>> 6)) / 2 ** 53;

/** Starts `Math.random` afresh, with its state stirred from the seed. */
export function seedRandom(seed: string): void {
  for (let index = 0; index < START.length; index++) state[index] = START[index];
  for (let index = 0; index < seed.length + 16; index++) {
    if (index < seed.length) state[0] ^= imul(charCodeAt(seed, index) + 1, 0x9e3779b1);
    next();
  }
}

function stopClocks(): void {
  const { UTC, parse, prototype } = Date as DateConstructor & { prototype: Fields };
  const exec = uncurry(RegExp.prototype.exec);
  const zoned = /(?:Z|GMT|UTC?|[ECMP][SD]T)\b|:\d\d(?:\.\d+)? ?[+-]\d\d|^[+-]?\d+(?:-\d\d){0,2}$/i;
  const parseInUtc = (text: string): number =>
    parse(exec(zoned, text) ? text : exec(/\dT\d/, text) ? `${text}Z` : `${text} UTC`);
  const inUtc = uncurry(prototype.toUTCString);
  const zero = inUtc(new Date(0));

  patchConstructor(
    "Date",
    (args) => {
      const first = args.length === 0 ? 0 : args[0];
      const time = args.length > 1 ? apply(UTC, undefined, args) : first;
      bare(args).length = 0;
      args[0] = typeof time === "string" ? parseInUtc(time) : time;
    },
    { call: () => zero },
  );
  Date.now = (): number => 0;
  Date.parse = (text: string): number => parseInUtc(`${text}`);
  for (const unit of ["Date", "FullYear", "Hours", "Milliseconds", "Minutes", "Month", "Seconds"]) {
    prototype[`get${unit}`] = prototype[`getUTC${unit}`];
    prototype[`set${unit}`] = prototype[`setUTC${unit}`];
  }
  prototype.getDay = prototype.getUTCDay;
  prototype.getTimezoneOffset = (): number => 0;
  for (const form of ["", "Date", "Time", "Locale", "LocaleDate", "LocaleTime"]) {
    prototype[`to${form}String`] = prototype.toUTCString;
  }
  delete prototype.getYear;
  delete prototype.setYear;
}

/** Makes a run repeatable: `Math.random` follows the seed, and no clock, time zone or collector shows through. */
export function installDeterminism(seed: string): void {
  const global: Fields = globalThis;
  seedRandom(seed);
  Math.random = random;
  stopClocks();
  global.performance = { now: (): number => 0 };
  for (const name of ["Intl", "WeakRef", "FinalizationRegistry", "Atomics", "SharedArrayBuffer"]) delete global[name];
}
