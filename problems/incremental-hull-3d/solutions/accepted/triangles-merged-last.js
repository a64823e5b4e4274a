// Expected O(n log n): a triangulated hull by random insertion, with the history of the triangles as the search
// structure. Coplanar triangles are merged at the end.
import { orient3d } from "geojudge";

const cross = (a, b, c) =>
  [1, 2, 0].map((i) => {
    const j = (i + 1) % 3;
    return (b[i] - a[i]) * (c[j] - a[j]) - (b[j] - a[j]) * (c[i] - a[i]);
  });

export function solve(input) {
  const points = input.map((p, id) => Object.assign([...p], { id, lot: Math.random() })).sort((p, q) => p.lot - q.lot);
  const a = points[0];
  const b = points.find((p) => String(p) !== String(a));
  const c = b && points.find((p) => cross(a, b, p).some(Boolean));
  if (!c) return [];
  const lifted = points.find((p) => orient3d(a, b, c, p) !== 0);
  // Flat input gets an apex for now: its base is the polygon sought.
  const axis = cross(a, b, c).findIndex(Boolean);
  const d = lifted ?? Object.assign(a.with(axis, a[axis] + 1), { id: input.length });

  const owner = new Map();
  const key = (p, q) => p.id * (input.length + 1) + q.id;
  const sides = ({ corners: [p, q, r] }) => [
    [p, q],
    [q, r],
    [r, p],
  ];
  const all = [];
  function triangle(...corners) {
    const made = { corners, heirs: [], dead: false, visitor: null, merged: false };
    for (const [p, q] of sides(made)) owner.set(key(p, q), made);
    all.push(made);
    return made;
  }
  const height = ({ corners: [p, q, r] }, s) => orient3d(p, q, r, s);
  const [u, v] = orient3d(a, b, c, d) < 0 ? [a, b] : [b, a];
  const roots = [triangle(u, v, c), triangle(v, u, d), triangle(c, v, d), triangle(u, c, d)];

  for (const p of points) {
    const visible = [];
    const search = (t) => {
      if (t.visitor === p) return;
      t.visitor = p;
      if (height(t, p) <= 0) return;
      if (!t.dead) visible.push(t);
      t.heirs.forEach(search);
    };
    roots.forEach(search);
    for (const t of visible) t.dead = true;
    const horizon = visible.flatMap((t) => sides(t).map(([q, r]) => ({ q, r, t, across: owner.get(key(r, q)) })));
    for (const { q, r, t, across } of horizon.filter((edge) => !edge.across.dead)) {
      const made = triangle(q, r, p);
      t.heirs.push(made);
      across.heirs.push(made);
    }
  }

  const faces = [];
  for (const seed of all) {
    if (seed.dead || seed.merged) continue;
    seed.merged = true;
    const group = [seed];
    const next = new Map();
    for (const t of group) {
      for (const [p, q] of sides(t)) {
        const across = owner.get(key(q, p));
        const apex = across.corners.find((r) => r !== p && r !== q);
        if (height(seed, apex) !== 0) next.set(p, q);
        else if (!across.merged) {
          across.merged = true;
          group.push(across);
        }
      }
    }
    const ring = [next.keys().next().value];
    while (ring.length < next.size) ring.push(next.get(ring.at(-1)));
    faces.push(ring.filter((p, i) => cross(ring.at(i - 1), p, next.get(p)).some(Boolean)).map((p) => p.id));
  }
  if (lifted) return faces;
  const base = faces.find((face) => !face.includes(d.id));
  return [base, base.toReversed()];
}
