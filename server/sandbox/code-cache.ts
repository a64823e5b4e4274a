// A child runs the same few scripts in many isolates, so it keeps their bytecode. The bytecode is from before any of the
// script ran, so nothing passes from one run to the next.
import { cachedDataVersionTag, setFlagsFromString } from "node:v8";
import type ivm from "isolated-vm";
import { LRUCache } from "lru-cache";

// Otherwise the cache would hold only a script's top level.
setFlagsFromString("--no-lazy");

const bytecode = new LRUCache<string, ivm.ExternalCopy<ArrayBuffer>>({ max: 8, dispose: (copy) => copy.release() });

export async function compile(isolate: ivm.Isolate, code: string, filename: string): Promise<ivm.Script> {
  // V8 refuses bytecode that was compiled under other flags.
  const key = `${cachedDataVersionTag()} ${filename}\n${code}`;
  const known = bytecode.get(key);
  const script: ivm.Script & ivm.CachedDataResult = await isolate.compileScript(code, {
    filename,
    ...(known ? { cachedData: known } : { produceCachedData: true }),
  });
  if (!known && script.cachedData) bytecode.set(key, script.cachedData);
  return script;
}
