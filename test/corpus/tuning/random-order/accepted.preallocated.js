// The swaps in a typed array sized and filled by the limit 65,536: O(n). The table is a constant, and each place takes one swap.

export function solve(draws) {
  const a = new Int32Array(65536);
  for (let i = 0; i < 65536; i++) a[i] = i;
  for (let i = draws.length - 1; i > 0; i--) {
    const t = a[i];
    a[i] = a[draws[i]];
    a[draws[i]] = t;
  }
  return draws.map((_, i) => a[i]);
}
