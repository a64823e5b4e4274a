/** Returns the length covered by at least one interval. Each is [low, high], with low <= high. */
export function solve(intervals: [number, number][]): number {
  return 0;
}
