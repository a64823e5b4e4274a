// It looks at every interval in every call.
export function build(intervals: [number, number][]): { count(x: number): number } {
  return { count: (x) => intervals.reduce((sum, [low, high]) => sum + Number(low <= x && x <= high), 0) };
}
