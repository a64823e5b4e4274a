// O(n log n) in the first call, which counts as building, and O(log n + k) in every other.

/** @param {number[]} values */
export function build(values) {
  /** @type {[number, number[]][] | undefined} */
  let groups;
  return {
    /** @type {(low: number, high: number) => number[]} */
    query(low, high) {
      groups ??= [...Map.groupBy(values.keys(), (i) => values[i])].sort((a, b) => a[0] - b[0]);
      let at = 0;
      for (let jump = 2 ** Math.floor(Math.log2(groups.length)); jump >= 1; jump /= 2) {
        if (at + jump <= groups.length && groups[at + jump - 1][0] < low) at += jump;
      }
      const found = [];
      while (at < groups.length && groups[at][0] <= high) found.push(...groups[at++][1]);
      return found;
    },
  };
}
