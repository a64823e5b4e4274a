// Kirkpatrick's hierarchy with degrees up to 11, stopped at 12 inner points, whose triangles are scanned.
// Build O(n), locate O(log n).
import { orient2d } from "geojudge";

const MAX_DEGREE = 11;
const TOP_SIZE = 12;

function holds(points, [a, b, c], q) {
  return (
    orient2d(points[a], points[b], q) >= 0 &&
    orient2d(points[b], points[c], q) >= 0 &&
    orient2d(points[c], points[a], q) >= 0
  );
}

function separates(points, s, t) {
  return s.some((u, i) => t.every((v) => orient2d(points[u], points[s[(i + 1) % 3]], points[v]) <= 0));
}

function ringAround(v, star) {
  const next = new Map();
  for (const { corners } of star) {
    const i = corners.indexOf(v);
    next.set(corners[(i + 1) % 3], corners[(i + 2) % 3]);
  }
  const ring = [next.keys().next().value];
  while (ring.length < star.length) ring.push(next.get(ring[ring.length - 1]));
  return ring;
}

function clipEars(points, ring) {
  const ears = [];
  let i = 0;
  while (ring.length > 3) {
    i = (i + 1) % ring.length;
    const ear = [ring[(i + ring.length - 1) % ring.length], ring[i], ring[(i + 1) % ring.length]];
    if (orient2d(points[ear[0]], points[ear[1]], points[ear[2]]) <= 0) continue;
    if (ring.some((v) => !ear.includes(v) && holds(points, ear, points[v]))) continue;
    ears.push(ear);
    ring.splice(i, 1);
  }
  return [...ears, ring];
}

export function build(points, triangles) {
  const stars = points.map(() => []);
  const nodes = [];
  const add = (corners, id, children) => {
    const node = { corners, id, children, alive: true };
    nodes.push(node);
    for (const v of corners) stars[v].push(node);
  };
  triangles.forEach((corners, id) => add(corners, id, null));
  let inner = points.map((_, v) => v).slice(3);
  while (inner.length > TOP_SIZE) {
    const blocked = new Set();
    const kept = [];
    for (const v of inner) {
      const star = stars[v].filter((node) => node.alive);
      stars[v] = star;
      if (blocked.has(v) || star.length > MAX_DEGREE) {
        kept.push(v);
        continue;
      }
      const ring = ringAround(v, star);
      for (const u of ring) blocked.add(u);
      for (const node of star) node.alive = false;
      for (const ear of clipEars(points, ring)) {
        add(
          ear,
          null,
          star.filter((old) => !separates(points, ear, old.corners) && !separates(points, old.corners, ear)),
        );
      }
    }
    inner = kept;
  }
  const top = nodes.filter((node) => node.alive);
  return {
    locate(q) {
      let level = top;
      for (;;) {
        const node = level.find((candidate) => holds(points, candidate.corners, q));
        if (node === undefined) return null;
        if (node.children === null) return node.id;
        level = node.children;
      }
    },
  };
}
