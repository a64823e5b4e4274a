// A child runs the same few scripts in isolate after isolate. Compiling them once cuts the fixed cost of each.
// Only bytecode is kept, as it was before any of it ran, so nothing passes from run to run.
import { cachedDataVersionTag, setFlagsFromString } from "node:v8";
import type ivm from "isolated-vm";

const KEPT_SCRIPTS = 8;

// Otherwise the cache would hold only a script's top level.
setFlagsFromString("--no-lazy");

/** By source and by V8's flags, since V8 refuses what was compiled under others. The one used last is at the end. */
const caches = new Map<string, ivm.ExternalCopy<ArrayBuffer>>();

export async function compile(isolate: ivm.Isolate, code: string, filename: string): Promise<ivm.Script> {
  const key = `${cachedDataVersionTag()} ${filename}\n${code}`;
  const known = caches.get(key);
  const script: ivm.Script & ivm.CachedDataResult = await isolate.compileScript(code, {
    filename,
    ...(known ? { cachedData: known } : { produceCachedData: true }),
  });
  const cache = known ?? script.cachedData;
  caches.delete(key);
  if (cache) caches.set(key, cache);
  for (const oldest of [...caches.keys()].slice(0, -KEPT_SCRIPTS)) {
    caches.get(oldest)?.release();
    caches.delete(oldest);
  }
  return script;
}
