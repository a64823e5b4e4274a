// Prefix sums on a coarse grid in rank space, with the ragged edges scanned. Build O(n log n), count O(sqrt n).
// Forced by random points and random rectangles: each of four corners scans about sqrt(n) / 4 ranks on each axis.
export function build(points) {
  const n = points.length;
  const step = Math.ceil(Math.sqrt(n) / 2);
  const byX = points.slice().sort((p, q) => p[0] - q[0]);
  const xRankAt = [...byX.keys()].sort((i, j) => byX[i][1] - byX[j][1]);
  const xs = byX.map((p) => p[0]);
  const ys = xRankAt.map((i) => byX[i][1]);
  const yRankAt = new Int32Array(n);
  const side = Math.floor(n / step) + 2;
  const grid = Array.from({ length: side }, () => new Int32Array(side));
  xRankAt.forEach((x, y) => {
    yRankAt[x] = y;
    grid[Math.floor(x / step) + 1][Math.floor(y / step) + 1]++;
  });
  for (let i = 1; i < side; i++) {
    for (let j = 1; j < side; j++) grid[i][j] += grid[i - 1][j] + grid[i][j - 1] - grid[i - 1][j - 1];
  }
  function dominated(x, y) {
    const x0 = x - (x % step);
    const y0 = y - (y % step);
    let total = grid[x0 / step][y0 / step];
    for (let i = x0; i < x; i++) if (yRankAt[i] < y) total++;
    for (let j = y0; j < y; j++) if (xRankAt[j] < x0) total++;
    return total;
  }
  return {
    count([x1, y1, x2, y2]) {
      const left = countBelow(xs, x1);
      const right = countBelow(xs, x2 + 1);
      const bottom = countBelow(ys, y1);
      const top = countBelow(ys, y2 + 1);
      return dominated(right, top) - dominated(left, top) - dominated(right, bottom) + dominated(left, bottom);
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
