// O(n): the swaps from the front give the place of each number, and that is then turned inside out.

/** @param {number[]} draws */
export function solve(draws) {
  const placeOf = new Map();
  draws.forEach((draw, i) => {
    placeOf.set(i, placeOf.get(draw));
    placeOf.set(draw, i);
  });
  const order = new Int32Array(draws.length);
  for (const [number, place] of placeOf) order[place] = number;
  return order;
}
