// It takes the intervals for open at the top.
export function build(intervals: [number, number][]): { count(x: number): number } {
  return { count: (x) => intervals.filter(([low, high]) => low <= x && x < high).length };
}
