// O(n²): each swap makes a new array.
const swapped = (order: number[], i: number, j: number): number[] => order.with(i, order[j]).with(j, order[i]);

export function solve(draws: number[]): number[] {
  return draws.reduceRight((order, draw, i) => swapped(order, i, draw), [...draws.keys()]);
}
