// O(n) a call: `filter` looks at every value.
export function build(values: number[]): { query(low: number, high: number): number[] } {
  const indices = values.map((_, i) => i);
  return { query: (low, high) => indices.filter((i) => values[i] >= low && values[i] <= high) };
}
