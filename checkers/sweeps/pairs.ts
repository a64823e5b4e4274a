import type { Edge } from "../../reference/subdivisions/graph.ts";

export interface PairFaults {
  repeated?: Edge;
  extra?: Edge;
  missing?: Edge;
}

/** Compares two lists of unordered pairs of indices below n. Gives the first fault of each kind, lower index first. */
export function comparePairs(n: number, given: readonly Edge[], expected: readonly Edge[]): PairFaults {
  const key = ([a, b]: Edge): number => Math.min(a, b) * n + Math.max(a, b);
  const sorted = (pair?: Edge): Edge | undefined => pair && [Math.min(...pair), Math.max(...pair)];
  const wanted = new Set(expected.map(key));
  const lastAt = new Map(given.map((pair, at) => [key(pair), at]));
  return {
    repeated: sorted(given.find((pair, at) => lastAt.get(key(pair)) !== at)),
    extra: sorted(given.find((pair) => !wanted.has(key(pair)))),
    missing: sorted(expected.find((pair) => !lastAt.has(key(pair)))),
  };
}
