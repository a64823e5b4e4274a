// Asks only whether the midpoint of two sites is in both cells, but their common edge need not pass through it.
export const build = (sites) => ({
  add(site) {
    const blocks = ([x, y], other) => (site[0] - x) * (other[0] - x) + (site[1] - y) * (other[1] - y) <= 0;
    const found = [...sites.keys()].filter((i) => sites.every((p, j) => j === i || !blocks(p, sites[i])));
    sites.push(site);
    return found;
  },
});
