// Halves the points by x, and stores every slab from a point to a halving line in order of y: O(n^2) to build, and
// O(log n + k) a query.

function countWhile(items, test) {
  let [lo, hi] = [0, items.length];
  while (lo < hi) {
    const mid = (lo + hi) >> 1;
    if (test(items[mid])) lo = mid + 1;
    else hi = mid;
  }
  return lo;
}

export function build(points) {
  const byX = points.map(([x, y], id) => ({ x, y, id })).sort((p, q) => p.x - q.x);
  function slabsOf(run) {
    const slabs = [[]];
    for (const p of run)
      slabs.push(
        slabs.at(-1).toSpliced(
          countWhile(slabs.at(-1), (q) => q.y < p.y),
          0,
          p,
        ),
      );
    return slabs;
  }
  function grow(lo, hi) {
    if (lo >= hi) return null;
    const mid = (lo + hi) >> 1;
    const [left, right] = [byX.slice(lo, mid).reverse(), byX.slice(mid, hi)].map(slabsOf);
    return { mid, left, right, before: grow(lo, mid), after: grow(mid + 1, hi) };
  }
  const root = grow(0, byX.length);
  return {
    query([x1, y1, x2, y2]) {
      const [lo, hi] = [countWhile(byX, (p) => p.x < x1), countWhile(byX, (p) => p.x <= x2)];
      if (lo === hi) return [];
      let node = root;
      while (hi <= node.mid || node.mid < lo) node = hi <= node.mid ? node.before : node.after;
      return [node.left[node.mid - lo], node.right[hi - node.mid]]
        .flatMap((slab) =>
          slab.slice(
            countWhile(slab, (p) => p.y < y1),
            countWhile(slab, (p) => p.y <= y2),
          ),
        )
        .map((p) => p.id);
    },
  };
}
