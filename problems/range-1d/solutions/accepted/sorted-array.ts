// O(n log n) to sort, O(log n + k) a call: two binary searches, and the slice between them.
export function build(values: number[]): { query(low: number, high: number): number[] } {
  const order = values.map((_, i) => i).sort((i, j) => values[i] - values[j]);
  const countBelow = (limit: number, from = 0, to = order.length): number => {
    if (from === to) return from;
    const middle = Math.floor((from + to) / 2);
    return values[order[middle]] < limit ? countBelow(limit, middle + 1, to) : countBelow(limit, from, middle);
  };
  return { query: (low, high) => order.slice(countBelow(low), countBelow(high + 1)) };
}
