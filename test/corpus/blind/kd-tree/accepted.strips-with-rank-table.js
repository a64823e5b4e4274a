// Vertical strips of about 2 sqrt n points, each in y order, with a table of strip positions at every
// (2 sqrt n)-th y rank. A query scans the two end strips and two end rows, and reads the rest off the table.
// Build O(n log n), query O(sqrt n + k), both worst case.
export function build(points) {
  const n = points.length;
  const size = 2 * Math.ceil(Math.sqrt(n));
  const byX = points.map((_, i) => i).sort((i, j) => points[i][0] - points[j][0]);
  const byY = points.map((_, i) => i).sort((i, j) => points[i][1] - points[j][1]);
  const xs = byX.map((i) => points[i][0]);
  const ys = byY.map((i) => points[i][1]);
  const stripOf = new Int32Array(n);
  byX.forEach((i, rank) => {
    stripOf[i] = Math.floor(rank / size);
  });
  const strips = Array.from({ length: Math.ceil(n / size) }, () => []);
  const table = [];
  byY.forEach((i, rank) => {
    if (rank % size === 0) table.push(strips.map((strip) => strip.length));
    strips[stripOf[i]].push(i);
  });
  function positions(rank) {
    const row = Math.min(Math.floor(rank / size), table.length - 1);
    const result = table[row].slice();
    for (let r = row * size; r < rank; r++) result[stripOf[byY[r]]]++;
    return result;
  }
  return {
    query([x1, y1, x2, y2]) {
      const from = positions(countBelow(ys, y1));
      const to = positions(countBelow(ys, y2 + 1));
      const last = Math.floor((countBelow(xs, x2 + 1) - 1) / size);
      const found = [];
      for (let s = Math.floor(countBelow(xs, x1) / size); s <= last; s++) {
        for (let p = from[s]; p < to[s]; p++) {
          const i = strips[s][p];
          if (x1 <= points[i][0] && points[i][0] <= x2) found.push(i);
        }
      }
      return found;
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
