// O(log n) a call. The nodes follow from arithmetic alone, and the counts are prefix sums in a Fenwick tree.

/** @param {number} n */
export function build(n) {
  const sums = new Int32Array(n + 1);
  /** @type {(x: number, amount: number) => void} */
  const addFrom = (x, amount) => {
    for (let i = x + 1; i <= n; i += i & -i) sums[i] += amount;
  };
  /** @type {(amount: number) => (interval: number[]) => number[][]} */
  const changer =
    (amount) =>
    ([low, high]) => {
      addFrom(low, amount);
      addFrom(high, -amount);
      const nodes = [];
      const queue = [[0, n]];
      for (const [b, e] of queue) {
        if (Math.max(b, low) >= Math.min(e, high)) continue;
        const m = Math.floor((b + e) / 2);
        if (low <= b && e <= high) nodes.push([b, e]);
        else queue.push([m, e], [b, m]);
      }
      return nodes;
    };
  /** @type {(i: number) => number} */
  const prefix = (i) => (i === 0 ? 0 : sums[i] + prefix(i - (i & -i)));
  return { insert: changer(1), delete: changer(-1), count: (/** @type {number} */ x) => prefix(x + 1) };
}
