// O(n²): binary search finds the pieces that an interval meets, but `splice` then moves everything behind them.

/** @param {[number, number][]} intervals */
export function solve(intervals) {
  /** The ends of the union's pieces, ascending: a low end at each even place. @type {number[]} */
  const ends = [];
  /** @type {(x: number, from?: number, to?: number) => number} */
  const place = (x, from = 0, to = ends.length) => {
    const half = (from + to) >> 1;
    return from === to ? from : ends[half] < x ? place(x, half + 1, to) : place(x, from, half);
  };
  for (const [low, high] of intervals) {
    const [first, last] = [place(low), place(high + 1)];
    ends.splice(first, last - first, ...(first % 2 ? [] : [low]), ...(last % 2 ? [] : [high]));
  }
  return ends.reduce((sum, x, i) => (i % 2 ? sum + x : sum - x), 0);
}
