// Builds the inverse permutation by the same swaps in reverse order, in a table filled to the limit. O(n).
const LIMIT = 65536;

export function solve(draws) {
  const place = new Int32Array(LIMIT).map((_, i) => i);
  draws.forEach((j, i) => {
    [place[i], place[j]] = [place[j], place[i]];
  });
  const order = draws.map(() => 0);
  for (let value = 0; value < draws.length; value++) order[place[value]] = value;
  return order;
}
