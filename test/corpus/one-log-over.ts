/** By problem, the too-slow examples that are only a log factor over the bound. The rest are polynomially slower. */
export const ONE_LOG_OVER: Record<string, string[]> = {
  "sorted-hull": ["heap-sort-first", "merge-sort-first"],
};
