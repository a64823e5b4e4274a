export function build(values: number[]): { query(low: number, high: number): number[] } {
  return { query: (low, high) => [...values.keys()].filter((i) => low <= values[i] && values[i] <= high) };
}
