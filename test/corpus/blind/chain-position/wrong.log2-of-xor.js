// The highest bit in which L - 1 and R differ, by Math.log2. O(n).
// Fails on [[1, 1125899906842623]]: log2 rounds up to 50, giving 0 and not 562949953421312.
export function solve(ranges) {
  return ranges.map(([first, last]) => {
    const difference = Number(BigInt(first - 1) ^ BigInt(last));
    return last - (last % 2 ** Math.floor(Math.log2(difference)));
  });
}
