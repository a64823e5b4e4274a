// The randomised hull of the sites on the paraboloid, with its faces split by their turn: O(n log n) expected.
import { orient2d, orient3d } from "geojudge";

const shadow = (p, axis) => [p[axis], p[(axis + 1) % 3]];
const turn = (a, b, c, axis) => orient2d(shadow(a, axis), shadow(b, axis), shadow(c, axis));
const bentAxis = (a, b, c) => [0, 1, 2].find((axis) => turn(a, b, c, axis) !== 0);

function shuffled(n) {
  const ids = [];
  for (let i = 0; i < n; i++) {
    const j = Math.floor(Math.random() * (i + 1));
    ids[i] = ids[j];
    ids[j] = i;
  }
  return ids;
}

function flatHull(P, ids, axis) {
  ids.sort((i, j) => P[i][axis] - P[j][axis] || P[i][(axis + 1) % 3] - P[j][(axis + 1) % 3]);
  const ring = [ids, ids.toReversed()].flatMap((sorted) => {
    const chain = [];
    for (const i of sorted) {
      while (chain.length > 1 && turn(P[chain.at(-2)], P[chain.at(-1)], P[i], axis) <= 0) chain.pop();
      chain.push(i);
    }
    return chain.slice(0, -1);
  });
  return [ring, ring.toReversed()];
}

function hull(P) {
  const ids = shuffled(P.length);
  const a = ids[0];
  const b = ids.find((i) => `${P[i]}` !== `${P[a]}`);
  const c = b === undefined ? b : ids.find((i) => bentAxis(P[a], P[b], P[i]) !== undefined);
  if (c === undefined) return [];
  const d = ids.find((i) => orient3d(P[a], P[b], P[c], P[i]) !== 0);
  if (d === undefined) return flatHull(P, ids, bentAxis(P[a], P[b], P[c]));

  const owner = new Map();
  const sees = P.map(() => []);
  const height = ({ v }, i) => orient3d(P[v[0]], P[v[1]], P[v[2]], P[i]);
  const sides = ({ v }) => v.map((u, i) => [u, v[(i + 1) % 3]]);
  const across = (u, w) => owner.get(`${w},${u}`);
  function addFace(v, candidates) {
    const face = { v, dead: false, seenBy: [] };
    for (const i of candidates) {
      if (height(face, i) <= 0) continue;
      face.seenBy.push(i);
      sees[i].push(face);
    }
    for (const [u, w] of sides(face)) owner.set(`${u},${w}`, face);
  }
  const [x, y] = orient3d(P[a], P[b], P[c], P[d]) < 0 ? [b, c] : [c, b];
  for (const v of [
    [a, x, y],
    [x, a, d],
    [y, x, d],
    [a, y, d],
  ])
    addFace(v, ids);
  for (const i of ids) {
    const visible = sees[i].filter((f) => !f.dead);
    for (const f of visible) f.dead = true;
    const horizon = visible.flatMap((f) => sides(f).map(([u, w]) => ({ u, w, f, g: across(u, w) })));
    for (const { u, w, f, g } of horizon) if (!g.dead) addFace([u, w, i], new Set([...f.seenBy, ...g.seenBy]));
    for (const f of visible) f.seenBy = null;
    sees[i] = null;
  }

  const faces = [];
  for (const start of owner.values()) {
    if (start.dead || start.done) continue;
    const patch = new Set([start]);
    const next = new Map();
    for (const f of patch) {
      f.done = true;
      for (const [u, w] of sides(f)) {
        if (across(u, w).v.every((i) => height(f, i) === 0)) patch.add(across(u, w));
        else next.set(u, w);
      }
    }
    const ring = [next.keys().next().value];
    while (ring.length < next.size) ring.push(next.get(ring.at(-1)));
    faces.push(ring.filter((u, i) => bentAxis(P[ring.at(i - 1)], P[u], P[next.get(u)]) !== undefined));
  }
  return faces;
}

export function solve(sites) {
  const faces = hull(sites.map(([x, y]) => [x, y, x * x + y * y]));
  const turning = (way) => faces.filter(([a, b, c]) => orient2d(sites[a], sites[b], sites[c]) === way);
  return { nearest: turning(-1), farthest: turning(1) };
}
