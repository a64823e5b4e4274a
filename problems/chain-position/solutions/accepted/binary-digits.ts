// O(log R) a range: the digits that L - 1 and R share, then a one, then zeros.
function highest([first, last]: [number, number]): number {
  const upper = last.toString(2);
  const lower = (first - 1).toString(2).padStart(upper.length, "0");
  const differs = [...upper].findIndex((digit, i) => digit !== lower[i]);
  return Number.parseInt(upper.slice(0, differs + 1).padEnd(upper.length, "0"), 2);
}

export const solve = (ranges: [number, number][]): number[] => ranges.map(highest);
