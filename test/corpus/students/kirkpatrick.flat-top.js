// Kirkpatrick's hierarchy, with each new triangle linked to the whole star that it replaces: O(n) to build, and
// O(log n) a query.
// The hierarchy stops at 100 points, and a query scans the triangles of that level.
import { orient2d } from "geojudge";

export function build(points, triangles) {
  const holds = (t, q) => t.every((v, i) => orient2d(points[v], points[t[(i + 1) % 3]], q) >= 0);
  const stars = points.map(() => new Set());
  const add = (node) => {
    for (const v of node.corners) stars[v].add(node);
  };
  for (const [id, corners] of triangles.entries()) add({ corners, id });

  function remove(v) {
    const kids = [...stars[v]];
    const next = new Map();
    for (const node of kids) {
      const i = node.corners.indexOf(v);
      next.set(node.corners[(i + 1) % 3], node.corners[(i + 2) % 3]);
      for (const u of node.corners) stars[u].delete(node);
    }
    const ring = [next.keys().next().value];
    while (ring.length < next.size) ring.push(next.get(ring.at(-1)));
    while (ring.length >= 3) {
      const ear = ring.slice(0, 3);
      if (orient2d(...ear.map((u) => points[u])) > 0 && !ring.slice(3).some((u) => holds(ear, points[u]))) {
        add({ corners: ear, kids });
        ring.splice(1, 1);
      } else ring.push(ring.shift());
    }
    return next.keys();
  }

  let alive = [...points.keys()].slice(3);
  while (alive.length > 100) {
    const blocked = new Set();
    alive = alive.filter((v) => {
      if (blocked.has(v) || stars[v].size > 8) return true;
      for (const u of remove(v)) blocked.add(u);
      return false;
    });
  }
  const root = { corners: [0, 1, 2], kids: [...new Set(stars.flatMap((star) => [...star]))] };
  return {
    locate(q) {
      if (!holds(root.corners, q)) return null;
      let node = root;
      while (node.kids) node = node.kids.find(({ corners }) => holds(corners, q));
      return node.id;
    },
  };
}
