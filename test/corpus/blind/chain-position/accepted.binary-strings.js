// Common prefix of L - 1 and R as binary strings; short ranges are scanned. O(n log R).
const SHORT = 4;

function height(node) {
  let result = 0;
  for (let rest = node; rest % 2 === 0; rest /= 2) result++;
  return result;
}

function highest([first, last]) {
  if (last - first < SHORT) {
    let best = first;
    for (let node = first + 1; node <= last; node++) if (height(node) > height(best)) best = node;
    return best;
  }
  const high = last.toString(2);
  const low = (first - 1).toString(2).padStart(high.length, "0");
  let i = 0;
  while (low[i] === high[i]) i++;
  return parseInt(high.slice(0, i + 1).padEnd(high.length, "0"), 2);
}

export function solve(ranges) {
  return ranges.map(highest);
}
