// Groups the swaps by target with a comparison sort, then reads off what each one finds there. O(n log n):
// uniformly random draws need Theta(n log n) comparisons.
export function solve(draws) {
  const steps = draws.map((_, i) => i).sort((i, j) => draws[i] - draws[j] || i - j);
  const earlier = draws.map(() => -1);
  const lastWriter = draws.map(() => -1);
  steps.forEach((i, k) => {
    if (k > 0 && draws[steps[k - 1]] === draws[i]) earlier[steps[k - 1]] = i;
    if (draws[i] < i && lastWriter[draws[i]] < 0) lastWriter[draws[i]] = i;
  });
  const carried = draws.map((_, i) => i);
  for (let i = draws.length - 1; i >= 0; i--) if (lastWriter[i] >= 0) carried[i] = carried[lastWriter[i]];
  return draws.map((d, i) => (earlier[i] < 0 ? d : carried[earlier[i]]));
}
