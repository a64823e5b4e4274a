// O(R) a range: looks at every chain in it.

/** @param {[number, number][]} ranges */
export function solve(ranges) {
  return ranges.map(([first, last]) => {
    let [best, unit] = [first, 1];
    for (let chain = first; chain <= last; chain++) {
      while (chain % (2 * unit) === 0) [best, unit] = [chain, 2 * unit];
    }
    return best;
  });
}
