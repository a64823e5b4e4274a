import { isArray, keys } from "../harness/primordials.ts";
import { typedArrayName } from "../meter/primordials.ts";
import type { Host } from "./host.ts";

type Plain = Record<string, unknown>;

function emptyLike(value: object): object {
  if (value instanceof Map) return new Map();
  if (value instanceof Set) return new Set();
  if (value instanceof Date) return new Date(+value);
  if (value instanceof RegExp) return new RegExp(value);
  return isArray(value) ? new Array(value.length) : {};
}

/** `structuredClone`, at a step for each value. */
export function cloneOf(value: unknown, host: Host, copies = new Map<unknown, unknown>()): unknown {
  host.charge(1, "structuredClone");
  if (typeof value === "function" || typeof value === "symbol")
    throw new TypeError(`A ${typeof value} can't be cloned`);
  if (typeof value !== "object" || value === null) return value;
  if (copies.has(value)) return copies.get(value);
  const isBinary = typedArrayName(value) !== undefined || value instanceof ArrayBuffer;
  const copy = isBinary ? (value as Uint8Array).slice() : emptyLike(value);
  const clone = (part: unknown): unknown => cloneOf(part, host, copies);
  copies.set(value, copy);
  if (copy instanceof Map) for (const [key, item] of value as Map<unknown, unknown>) copy.set(clone(key), clone(item));
  else if (copy instanceof Set) for (const item of value as Set<unknown>) copy.add(clone(item));
  else if (!isBinary) for (const key of keys(value)) (copy as Plain)[key] = clone((value as Plain)[key]);
  return copy;
}
