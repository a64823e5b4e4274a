// Clears the lowest set bit of R, as a BigInt, while it stays in the range: O(n log R).

export const solve = (ranges) =>
  ranges.map((range) => {
    let [low, node] = range.map(BigInt);
    while ((node & (node - 1n)) >= low) node &= node - 1n;
    return Number(node);
  });
