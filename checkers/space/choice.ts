// Answers that choose some elements of the input, where any copy of equal elements may stand for them.

/** For each key, the index of the first equal one. */
export function firstCopies(keys: readonly string[]): number[] {
  const first = new Map<string, number>();
  return keys.map((key, index) => {
    if (!first.has(key)) first.set(key, index);
    return first.get(key) as number;
  });
}

/** The first thing wrong with a choice in any order: an index too many, a repeat, or an index too few. */
export function findMischoice(
  keys: readonly string[],
  chosen: readonly number[],
  expected: readonly number[],
): { index: number; fault: "extra" | "repeated" | "missing" } | undefined {
  const wanted = new Set(expected.map((index) => keys[index]));
  const seen = new Set<string>();
  for (const index of chosen) {
    if (!wanted.has(keys[index])) return { index, fault: "extra" };
    if (seen.has(keys[index])) return { index, fault: "repeated" };
    seen.add(keys[index]);
  }
  const index = expected.find((other) => !seen.has(keys[other]));
  return index === undefined ? undefined : { index, fault: "missing" };
}
