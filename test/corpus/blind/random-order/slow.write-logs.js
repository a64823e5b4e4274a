// Each place keeps an immutable history of its values, copied at each write. O(n^2): when all draws are 0, the
// history of place 0 grows to length n. Random draws give constant length on average.
export function solve(draws) {
  const history = draws.map((_, i) => [i]);
  for (let i = draws.length - 1; i > 0; i--) {
    const j = draws[i];
    const mine = history[i][0],
      theirs = history[j][0];
    history[i] = [theirs, ...history[i]];
    history[j] = [mine, ...history[j]];
  }
  return history.map((values) => values[0]);
}
