// O(n log n): in order of their low ends, each interval adds what lies beyond the furthest end so far.

/** @param {[number, number][]} intervals */
export function solve(intervals) {
  const extend = (/** @type {number[]} */ [total, reach], /** @type {number[]} */ [low, high]) =>
    high <= reach ? [total, reach] : [total + high - Math.max(low, reach), high];
  return intervals.sort((a, b) => a[0] - b[0]).reduce(extend, [0, -Infinity])[0];
}
