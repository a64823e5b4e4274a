// Expected O(n log n): the hull of the points (a, b, c), by random insertion in flat arrays. Three steep planes that
// only win far away put a floor under it, so it is never flat, and each of its other corners is on top.
import { orient3d } from "geojudge";

export function solve(planes) {
  const n = planes.length;
  const at = [...planes, [1e10, 0, -1e30], [0, 1e10, -1e30], [-1e10, -1e10, -1e30]];
  const queue = Array.from(planes, (_, i) => i);
  for (let i = 1; i < n; i++) {
    const j = Math.floor(Math.random() * (i + 1));
    [queue[i], queue[j]] = [queue[j], queue[i]];
  }

  // Triangle t owns the half-edges 3t, 3t + 1 and 3t + 2.
  const tail = [n, n + 1, n + 2, n + 2, n + 1, n];
  const mate = [4, 3, 5, 1, 0, 2];
  const overhead = [queue, []];
  const gone = [false, false];
  const covers = planes.map(() => [0]);
  const stamp = new Int32Array(n);
  const next = (e) => (e % 3 === 2 ? e - 2 : e + 1);
  const owner = (e) => Math.floor(e / 3);
  const height = (t, p) => orient3d(at[tail[3 * t]], at[tail[3 * t + 1]], at[tail[3 * t + 2]], at[p]);

  for (const p of queue) {
    const hit = covers[p].filter((t) => !gone[t]);
    for (const t of hit) gone[t] = true;
    const rim = hit.flatMap((t) => [3 * t, 3 * t + 1, 3 * t + 2]).filter((e) => !gone[owner(mate[e])]);
    const startingAt = new Map();
    for (const e of rim) {
      const t = gone.push(false) - 1;
      tail.push(tail[e], tail[next(e)], p);
      mate.push(mate[e], -1, -1);
      mate[mate[e]] = 3 * t;
      startingAt.set(tail[e], 3 * t);
      overhead.push([]);
      for (const q of overhead[owner(e)].concat(overhead[owner(mate[e])])) {
        if (q !== p && stamp[q] !== t && height(t, q) > 0) {
          overhead[t].push(q);
          covers[q].push(t);
        }
        stamp[q] = t;
      }
    }
    for (const e of startingAt.values()) {
      const neighbour = startingAt.get(tail[e + 1]);
      mate[e + 1] = neighbour + 2;
      mate[neighbour + 2] = e + 1;
    }
  }

  // The surface folds along three or more edges at a strict corner, and along two at most anywhere else.
  const folds = new Int32Array(n + 3);
  tail.forEach((p, e) => {
    if (!gone[owner(e)] && height(owner(e), tail[next(next(mate[e]))]) !== 0) folds[p]++;
  });
  return queue.filter((p) => folds[p] >= 3);
}
