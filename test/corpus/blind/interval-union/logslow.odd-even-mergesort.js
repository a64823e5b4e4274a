// Batcher's merge-exchange sort by low end, then one pass. O(n log^2 n).
// Any n intervals force it: the network makes about n log^2(n) / 4 comparisons whatever the data.
export function solve(intervals) {
  const list = intervals.slice();
  const n = list.length;
  let top = 1;
  while (top * 2 < n) top *= 2;
  for (let p = top; p > 0; p >>= 1) {
    for (let q = 2 * top; q > p; q >>= 1) {
      const gap = q > top ? p : q - p;
      for (let i = q > top ? 0 : p; i + gap < n; i += ((i + 1) & (p - 1)) === 0 ? p + 1 : 1) {
        if (list[i][0] > list[i + gap][0]) {
          const held = list[i];
          list[i] = list[i + gap];
          list[i + gap] = held;
        }
      }
    }
  }
  let total = 0;
  let reach = -Infinity;
  for (const [low, high] of list) {
    if (high > reach) {
      total += high - Math.max(low, reach);
      reach = high;
    }
  }
  return total;
}
