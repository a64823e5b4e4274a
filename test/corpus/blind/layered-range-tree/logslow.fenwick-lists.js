// A Fenwick tree over x ranks with sorted y lists; the two prefixes stop where they meet.
// Build O(n log n), count O(log^2 n). Forced by random points and wide random rectangles: about log n lists
// are binary-searched, at half of log n steps each on average.
export function build(points) {
  const n = points.length;
  const byX = points.slice().sort((p, q) => p[0] - q[0]);
  const xs = byX.map((p) => p[0]);
  const lists = Array.from({ length: n + 1 }, () => []);
  for (const rank of [...byX.keys()].sort((i, j) => byX[i][1] - byX[j][1])) {
    for (let i = rank + 1; i <= n; i += i & -i) lists[i].push(byX[rank][1]);
  }
  return {
    count([x1, y1, x2, y2]) {
      let left = countBelow(xs, x1);
      let right = countBelow(xs, x2 + 1);
      let total = 0;
      for (; right > left; right &= right - 1) total += countBelow(lists[right], y2 + 1) - countBelow(lists[right], y1);
      for (; left > right; left &= left - 1) total -= countBelow(lists[left], y2 + 1) - countBelow(lists[left], y1);
      return total;
    },
  };
}

function countBelow(sorted, value) {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const mid = (low + high) >> 1;
    if (sorted[mid] < value) low = mid + 1;
    else high = mid;
  }
  return low;
}
