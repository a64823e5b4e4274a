/** The index of the last item that passes a test which passes on a prefix of the list, or -1. O(log n). */
export function lastPassing<T>(items: readonly T[], passes: (item: T) => boolean): number {
  // Invariant: the item at `low` passes and the one at `high` fails.
  let [low, high] = [-1, items.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (passes(items[middle])) low = middle;
    else high = middle;
  }
  return low;
}
