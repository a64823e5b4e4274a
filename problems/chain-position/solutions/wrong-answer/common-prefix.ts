// Halves L and R until they agree, and so misses that L itself can be the highest node.
export function solve(ranges: [number, number][]): number[] {
  return ranges.map(([first, last]) => {
    let [low, high, unit] = [first, last, 1];
    while (low !== high) [low, high, unit] = [Math.floor(low / 2), Math.floor(high / 2), 2 * unit];
    return first === last ? first : (low + 0.5) * unit;
  });
}
