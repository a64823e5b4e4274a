// Looks up the k nearest sites at every site and midpoint, and misses the cells that hold none of those.
export function solve(sites, k) {
  const found = new Map();
  for (const a of sites) {
    for (const b of sites) {
      const distance = (i) => (2 * sites[i][0] - a[0] - b[0]) ** 2 + (2 * sites[i][1] - a[1] - b[1]) ** 2;
      const order = [...sites.keys()].sort((i, j) => distance(i) - distance(j));
      const set = order.slice(0, k).sort((i, j) => i - j);
      if (distance(order[k - 1]) < distance(order[k])) found.set(set.join(), set);
    }
  }
  return [...found.values()];
}
