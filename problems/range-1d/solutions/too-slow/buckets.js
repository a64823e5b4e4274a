// O(n) a call: n buckets of equal width, and a dense cluster falls into a few of them.

/** @param {number[]} values */
export function build(values) {
  const least = Math.min(...values);
  const width = (Math.max(...values) - least + 1) / values.length;
  /** @param {number} value */
  const bucketOf = (value) => Math.max(0, Math.min(values.length - 1, Math.floor((value - least) / width)));
  const buckets = Map.groupBy(values.keys(), (i) => bucketOf(values[i]));
  return {
    /** @type {(low: number, high: number) => number[]} */
    query(low, high) {
      const found = [];
      for (let bucket = bucketOf(low); bucket <= bucketOf(high); bucket++) {
        for (const i of buckets.get(bucket) ?? []) if (low <= values[i] && values[i] <= high) found.push(i);
      }
      return found;
    },
  };
}
