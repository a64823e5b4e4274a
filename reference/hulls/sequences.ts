// Linear-time operations on lists and cycles, for the algorithms that must not sort.
import type { Compare } from "../library/types.ts";

/** The position of the first least item of a list that isn't empty. */
export function positionOfLeast<T>(items: readonly T[], compare: Compare<T>): number {
  let least = 0;
  for (let at = 1; at < items.length; at++) {
    if (compare(items[at], items[least]) < 0) least = at;
  }
  return least;
}

/** The items of a cycle from one position forwards to another, both included. */
export function arc<T>(cycle: readonly T[], from: number, to: number): T[] {
  return from <= to ? cycle.slice(from, to + 1) : cycle.slice(from).concat(cycle.slice(0, to + 1));
}

/** The items of a cycle from its least forwards to its greatest. */
export function risingArc<T>(cycle: readonly T[], compare: Compare<T>): T[] {
  const greatest = positionOfLeast(cycle, (a, b) => compare(b, a));
  return arc(cycle, positionOfLeast(cycle, compare), greatest);
}

/** Two sorted lists as one. */
export function mergeSorted<T>(first: readonly T[], second: readonly T[], compare: Compare<T>): T[] {
  const merged: T[] = [];
  let [i, j] = [0, 0];
  while (i < first.length && j < second.length) {
    merged.push(compare(first[i], second[j]) <= 0 ? first[i++] : second[j++]);
  }
  return merged.concat(first.slice(i), second.slice(j));
}
