// Randomised incremental hull with a full conflict graph, its tables preallocated at the limit. O(n log n) expected.
import { orient3d } from "geojudge";

const LIMIT = 16384;

function shuffled(n) {
  const order = Array.from({ length: n }, (_, i) => i);
  for (let i = n - 1; i > 0; i--) {
    const j = Math.floor(Math.random() * (i + 1));
    [order[i], order[j]] = [order[j], order[i]];
  }
  return order;
}

export function solve(points) {
  const n = points.length;
  const owner = new Map();
  const sees = (p, [a, b, c]) => orient3d(points[a], points[b], points[c], points[p]) > 0;
  const conflicts = Array.from({ length: LIMIT }, () => []);
  const tested = new Int32Array(LIMIT).fill(-1);
  const faces = [];
  const add = (a, b, c, lists) => {
    const face = { corners: [a, b, c], seenBy: [], alive: true };
    for (const list of lists) {
      for (const p of list) {
        if (p === c || tested[p] === faces.length) continue;
        tested[p] = faces.length;
        if (!sees(p, face.corners)) continue;
        face.seenBy.push(p);
        conflicts[p].push(face);
      }
    }
    faces.push(face);
    owner
      .set(a * n + b, face)
      .set(b * n + c, face)
      .set(c * n + a, face);
  };
  const [a, b, c, ...rest] = shuffled(n);
  add(a, b, c, [rest]);
  add(a, c, b, [rest]);
  for (const p of rest) {
    const visible = conflicts[p].filter((face) => face.alive);
    for (const face of visible) face.alive = false;
    const horizon = [];
    for (const face of visible) {
      for (let k = 0; k < 3; k++) {
        const u = face.corners[k];
        const v = face.corners[(k + 1) % 3];
        const neighbour = owner.get(v * n + u);
        if (neighbour.alive) horizon.push([u, v, [face.seenBy, neighbour.seenBy]]);
      }
    }
    for (const [u, v, lists] of horizon) add(u, v, p, lists);
  }
  return faces.filter((face) => face.alive).map((face) => face.corners);
}
