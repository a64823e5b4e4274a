// O(n) to insert or delete: a count for each position, and an interval changes all that it covers.
type Interval = [number, number];

function pieces(low: number, high: number, b: number, e: number): Interval[] {
  if (low === high || high <= b || e <= low) return [];
  if (low <= b && e <= high) return [[b, e]];
  return pieces(low, high, b, (b + e) >> 1).concat(pieces(low, high, (b + e) >> 1, e));
}

export function build(n: number): object {
  const over = new Int32Array(n);
  function change([low, high]: Interval, amount: number): Interval[] {
    for (let x = low; x < high; x++) over[x] += amount;
    return pieces(low, high, 0, n);
  }
  return {
    insert: (interval: Interval) => change(interval, 1),
    delete: (interval: Interval) => change(interval, -1),
    count: (x: number) => over[x],
  };
}
