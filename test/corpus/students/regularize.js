// One sweep upwards, in which each gap remembers its last point: O(n log n).
import { orient2d, SortedSet } from "geojudge";

const order = (p, q) => p.at[1] - q.at[1] || p.at[0] - q.at[0];
const rightOf = (e, f) => -(orient2d(f.a.at, f.b.at, e.a.at) || orient2d(f.a.at, f.b.at, e.b.at));

export function solve(points, edges) {
  const nodes = points.map((at, id) => ({ at, id, up: [], down: [] }));
  for (const ends of edges) {
    const [a, b] = ends.map((i) => nodes[i]).sort(order);
    const edge = { a, b, last: a };
    a.up.push(edge);
    b.down.push(edge);
  }
  const status = new SortedSet((e, f) => (order(e.a, f.a) >= 0 ? rightOf(e, f) : -rightOf(f, e)));
  const farLeft = { last: null };
  const added = [];
  for (const v of nodes.sort(order)) {
    for (const e of v.down) status.delete(e);
    const left = status.lastWhere((e) => orient2d(e.a.at, e.b.at, v.at) < 0) ?? farLeft;
    for (const { last } of [left, ...v.down])
      if (last && !(last.up.length && v.down.length)) added.push([last.id, v.id]);
    left.last = v;
    for (const e of v.up) status.add(e);
  }
  return added;
}
