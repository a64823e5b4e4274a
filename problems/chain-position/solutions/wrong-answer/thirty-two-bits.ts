// Right for small numbers, but the bitwise operators drop everything above 32 bits.
export function solve(ranges: [number, number][]): number[] {
  return ranges.map(([first, last]) => {
    const height = 31 - Math.clz32((first - 1) ^ last);
    return (last >> height) << height;
  });
}
