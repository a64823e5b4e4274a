export function build(intervals: [low: number, high: number][]): { count(x: number): number } {
  return {
    count(x: number): number {
      // This looks at the first interval alone.
      return intervals[0][0] <= x && x <= intervals[0][1] ? 1 : 0;
    },
  };
}
