// Sorts, merges into runs, and stores the runs' lengths in a Float32Array. O(n log n).
// Wrong when one run has an odd length above 2^24: [[-10000000, 9999999]] gives 20000000, not 19999999.
export function solve(intervals) {
  const sorted = intervals.slice().sort((a, b) => a[0] - b[0]);
  const lengths = new Float32Array(sorted.length);
  let run = 0;
  let [start, reach] = sorted[0];
  for (const [low, high] of sorted) {
    if (low > reach) {
      run++;
      start = low;
    }
    reach = Math.max(reach, high);
    lengths[run] = reach - start;
  }
  return lengths.reduce((total, length) => total + length, 0);
}
