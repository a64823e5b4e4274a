/** How many of the sorted values are less than x. */
function countBelow(sorted: number[], x: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < x) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** An interval contains x if it starts by x, and doesn't end before it. */
export function build(intervals: [number, number][]): { count(x: number): number } {
  const starts = intervals.map(([low]) => low).sort((a, b) => a - b);
  const ends = intervals.map(([, high]) => high).sort((a, b) => a - b);
  return { count: (x) => countBelow(starts, x + 1) - countBelow(ends, x) };
}
