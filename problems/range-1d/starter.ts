export function build(values: number[]): { query(low: number, high: number): number[] } {
  // Prepare here, once.
  return {
    /** Returns every index i with low <= values[i] <= high, in any order. */
    query(low: number, high: number): number[] {
      return [];
    },
  };
}
