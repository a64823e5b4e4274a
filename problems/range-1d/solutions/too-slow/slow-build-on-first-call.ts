// O(n²) in the first call, O(log n + k) in every other. `build` looks free, but sorting by `splice` is only put off.
export function build(values: number[]): { query(low: number, high: number): number[] } {
  const sorted: number[] = [];
  function placeOf(value: number): number {
    let [from, to] = [0, sorted.length];
    while (from < to) {
      const middle = (from + to) >> 1;
      if (values[sorted[middle]] < value) from = middle + 1;
      else to = middle;
    }
    return from;
  }
  return {
    query(low, high) {
      for (let i = sorted.length; i < values.length; i++) sorted.splice(placeOf(values[i]), 0, i);
      return sorted.slice(placeOf(low), placeOf(high + 1));
    },
  };
}
