// O(n log h): Chan's rounds with the guesses 3, 9, 81 and so on. Each group's tangent only moves forwards.

/** @typedef {{ x: number, y: number, id: number }} Site */

/** @type {(a: Site, b: Site) => number} */
const compare = (a, b) => a.x - b.x || a.y - b.y;

/** @type {(a: Site, b: Site, c: Site) => number} */
const turn = (a, b, c) => (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);

/** @param {Site[]} group */
function reversedLowerChain(group) {
  /** @type {Site[]} */
  const chain = [];
  for (const site of group.sort((a, b) => compare(b, a))) {
    while (chain.length > 1 && turn(chain[chain.length - 2], chain[chain.length - 1], site) >= 0) chain.pop();
    chain.push(site);
  }
  return chain;
}

/** @type {(sites: Site[], guess: number) => Site[]} */
function lowerHull(sites, guess) {
  const chains = [];
  for (let i = 0; i < sites.length; i += guess) chains.push(reversedLowerChain(sites.slice(i, i + guess)));
  const hull = [sites.reduce((a, b) => (compare(b, a) < 0 ? b : a))];
  while (hull.length <= guess) {
    const corner = hull[hull.length - 1];
    let best = corner;
    for (const chain of chains) {
      while (chain.length > 0 && compare(chain[chain.length - 1], corner) <= 0) chain.pop();
      while (chain.length > 1 && turn(corner, chain[chain.length - 1], chain[chain.length - 2]) <= 0) chain.pop();
      const rival = chain.at(-1);
      if (rival && (turn(corner, best, rival) || compare(best, rival)) < 0) best = rival;
    }
    if (best === corner) return hull;
    hull.push(best);
  }
  return lowerHull(sites, guess * guess);
}

/** @param {number[][]} points */
export function solve(points) {
  const corners = [1, -1].flatMap((sign) => {
    const sites = points.map(([x, y], id) => ({ x: sign * x, y: sign * y, id }));
    return lowerHull(sites, 3).slice(1);
  });
  return corners.length > 0 ? corners.map(({ id }) => id) : [0];
}
