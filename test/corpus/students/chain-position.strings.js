// The common prefix of L - 1 and R as binary strings: O(n log R).

export const solve = (ranges) =>
  ranges.map(([low, high]) => {
    const top = high.toString(2);
    const bottom = (low - 1).toString(2).padStart(top.length, "0");
    const split = [...top].findIndex((bit, i) => bit !== bottom[i]);
    return Number.parseInt(top.slice(0, split + 1).padEnd(top.length, "0"), 2);
  });
