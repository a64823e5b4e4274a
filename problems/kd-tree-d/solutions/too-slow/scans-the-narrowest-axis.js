// O(n) a call: scans the points that are in range along the most selective axis.
function lowerBound(n, before) {
  let l = 0,
    r = n;
  while (l < r) {
    const m = (l + r) >> 1;
    if (before(m)) l = m + 1;
    else r = m;
  }
  return l;
}
// Sorted by each axis; scans the axis with fewest candidates. Linear on an empty box that is wide on all axes.
export function build(points) {
  const d = points[0].length,
    n = points.length;
  const by = points[0].map((_, a) => points.map((_, i) => i).sort((i, j) => points[i][a] - points[j][a]));
  return {
    query(box) {
      let best = [0, 0, Infinity];
      by.forEach((s, a) => {
        const l = lowerBound(n, (i) => points[s[i]][a] < box[a]),
          r = lowerBound(n, (i) => points[s[i]][a] <= box[d + a]);
        if (r - l < best[2] - best[1]) best = [a, l, r];
      });
      return by[best[0]]
        .slice(best[1], best[2])
        .filter((i) => points[i].every((v, a) => box[a] <= v && v <= box[d + a]));
    },
  };
}
