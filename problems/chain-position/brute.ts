/** Searches from a root above every chain, until it meets the range. */
export function solve(ranges: [number, number][]): number[] {
  return ranges.map(([first, last]) => {
    let node = 2 ** 51;
    for (let step = node / 2; node < first || node > last; step /= 2) node += node < first ? step : -step;
    return node;
  });
}
