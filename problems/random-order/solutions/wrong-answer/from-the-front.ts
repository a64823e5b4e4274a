// Makes the right swaps in the wrong order.
export function solve(draws: number[]): number[] {
  const order = [...draws.keys()];
  for (const [i, j] of draws.entries()) [order[i], order[j]] = [order[j], order[i]];
  return order;
}
