// O(n log n), and O(n) on random clouds: a bottom-up merge sort by x that keeps only the lower chain of each run.

/** @typedef {{ x: number, y: number, id: number }} Site */

/** @type {(a: Site[], b?: Site[]) => Site[]} */
function merge(a, b = []) {
  /** @type {Site[]} */
  const chain = [];
  let [i, j] = [0, 0];
  while (i + j < a.length + b.length) {
    const r = !b[j] || (a[i] && (a[i].x - b[j].x || a[i].y - b[j].y) < 0) ? a[i++] : b[j++];
    for (let k = chain.length; k > 1; k--) {
      const [p, q] = [chain[k - 2], chain[k - 1]];
      if ((q.x - p.x) * (r.y - p.y) > (q.y - p.y) * (r.x - p.x)) break;
      chain.pop();
    }
    chain.push(r);
  }
  return chain;
}

/** @param {number[][]} points */
export function solve(points) {
  if (points.every(([x, y]) => x === points[0][0] && y === points[0][1])) return [0];
  return [1, -1].flatMap((sign) => {
    let runs = points.map(([x, y], id) => [{ x: sign * x, y: sign * y, id }]);
    while (runs.length > 1) runs = runs.flatMap((run, k, all) => (k % 2 ? [] : [merge(run, all[k + 1])]));
    return runs[0].slice(1).map(({ id }) => id);
  });
}
