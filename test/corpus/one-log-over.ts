/** By problem, the too-slow examples that are only a log factor over the bound. The rest are polynomially slower. */
export const ONE_LOG_OVER: Record<string, string[]> = {
  "chan-hull": ["monotone-chain"],
  "convex-intersection": ["heap-sorted-edges"],
  "delaunay-from-voronoi": ["triangulate-afresh"],
  "gift-wrapping": ["sorting"],
  "kd-tree": ["sorts-at-every-node"],
  "kd-tree-d": ["sorts-at-every-node"],
  kirkpatrick: ["trapezoid-dag"],
  "layered-range-tree": ["plain-range-tree"],
  "merge-hull": ["sort-then-divide"],
  "merge-two-hulls": ["angular-sort"],
  "polygon-hull": ["sorting-first"],
  "sorted-hull": ["heap-sort-first", "merge-sort-first"],
};
