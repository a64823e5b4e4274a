/**
 * The swap shuffle of 0, …, n - 1, where `draws[i]` is an integer from 0 to i. O(n).
 *
 * Invariant: the places above i are final, and the places up to i hold the elements not yet chosen.
 */
export function swapShuffle(draws: readonly number[]): number[] {
  const order = draws.map((_, index) => index);
  for (let i = order.length - 1; i > 0; i--) {
    const chosen = order[draws[i]];
    order[draws[i]] = order[i];
    order[i] = chosen;
  }
  return order;
}

/** The numbers 0, …, n - 1 in an order of which each is equally likely. */
export function randomOrder(n: number): number[] {
  return swapShuffle(Array.from({ length: n }, (_, i) => Math.floor(Math.random() * (i + 1))));
}
