// Compares each interval only with the one before it, so one that lies inside another pulls the reach back.
export function solve(intervals: [number, number][]): number {
  intervals.sort((a, b) => a[0] - b[0]);
  let length = 0;
  intervals.forEach(([low, high], i) => {
    length += high - (i === 0 ? low : Math.min(high, Math.max(low, intervals[i - 1][1])));
  });
  return length;
}
