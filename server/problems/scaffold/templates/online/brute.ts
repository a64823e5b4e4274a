/** The statement, word for word. */
export function build(intervals: [number, number][]): { count(x: number): number } {
  return { count: (x) => intervals.filter(([low, high]) => low <= x && x <= high).length };
}
