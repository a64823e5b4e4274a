// One sorted list per axis; a query scans the axis whose range holds fewest points. Build O(n log n), query O(n).
// Forced by n / d points on each positive coordinate axis and the box [1, 10^7]^d: it is empty, but each of
// its slabs holds n / d points.
export function build(points) {
  const d = points[0].length;
  const orders = points[0].map((_, a) => [...points.keys()].sort((i, j) => points[i][a] - points[j][a]));
  const keys = orders.map((order, a) => order.map((i) => points[i][a]));
  return {
    query(box) {
      const slabs = keys.map((key, a) => ({ a, from: countBelow(key, box[a]), to: countBelow(key, box[d + a] + 1) }));
      const best = slabs.reduce((s, t) => (t.to - t.from < s.to - s.from ? t : s));
      const found = [];
      for (let r = best.from; r < best.to; r++) {
        const i = orders[best.a][r];
        let a = 0;
        while (a < d && box[a] <= points[i][a] && points[i][a] <= box[d + a]) a++;
        if (a === d) found.push(i);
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
