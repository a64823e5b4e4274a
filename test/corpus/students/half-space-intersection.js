// Clips a huge tetrahedron in random order, with a conflict graph and BigInt corners: O(n log n) expected.

const FAR = 10n ** 30n;
const cross = (u, v) => [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]];
const isZero = (v) => v.every((x) => x === 0n);

/** Where three planes meet, as [x, y, z, w] with w > 0. */
function meet(p, q, r) {
  const [qr, rp, pq] = [cross(q, r), cross(r, p), cross(p, q)];
  const w = p[0] * qr[0] + p[1] * qr[1] + p[2] * qr[2];
  const at = [...[0, 1, 2].map((i) => -(p[3] * qr[i] + q[3] * rp[i] + r[3] * pq[i])), w];
  return w < 0n ? at.map((x) => -x) : at;
}

function hasArea([first, ...others]) {
  const arms = others.map((p) => [0, 1, 2].map((i) => p[i] * first[3] - first[i] * p[3])).filter((v) => !isZero(v));
  return arms.some((v) => !isZero(cross(arms[0], v)));
}

export function solve(halfSpaces) {
  const n = halfSpaces.length;
  const planes = halfSpaces.map(({ plane: [a, b, c], side }) =>
    [a, b, -1, c].map((x) => BigInt(side === "below" ? x : -x)),
  );
  planes.push([1n, 0n, 0n, FAR], [0n, 1n, 0n, FAR], [0n, 0n, 1n, FAR], [-1n, -1n, -1n, FAR]);
  const corners = new Set();
  const byEdge = new Map();
  const cuts = halfSpaces.map(() => new Set());
  const edgesOf = ({ on: [a, b, c] }) => [
    [a, b],
    [b, c],
    [c, a],
  ];
  function addCorner(on, candidates) {
    const at = meet(...on.map((i) => planes[i]));
    const cutBy = [...candidates].filter((i) => planes[i].reduce((sum, x, k) => sum + x * at[k], 0n) < 0n);
    const corner = { on, at, cutBy };
    corners.add(corner);
    for (const i of cutBy) cuts[i].add(corner);
    for (const [a, b] of edgesOf(corner)) byEdge.set(a * (n + 4) + b, corner);
  }
  const lots = halfSpaces.map(Math.random);
  const ids = [...lots.keys()].sort((i, j) => lots[i] - lots[j]);
  for (const on of [
    [0, 1, 2],
    [1, 0, 3],
    [2, 1, 3],
    [0, 2, 3],
  ])
    addCorner(
      on.map((i) => n + i),
      ids,
    );
  for (const i of ids) {
    const gone = [...cuts[i]];
    for (const corner of gone) corners.delete(corner);
    const edges = gone.flatMap((from) => edgesOf(from).map(([a, b]) => [a, b, from, byEdge.get(b * (n + 4) + a)]));
    for (const [a, b, from, to] of edges)
      if (corners.has(to)) addCorner([a, b, i], new Set(from.cutBy.concat(to.cutBy)));
    for (const corner of gone) for (const j of corner.cutBy) cuts[j].delete(corner);
  }
  if (corners.size === 0) return { kind: "empty", faces: [] };
  const cornersOn = planes.map(() => []);
  for (const { on, at } of corners) for (const i of on) cornersOn[i].push(at);
  return {
    kind: cornersOn.slice(n).some((list) => list.length > 0) ? "unbounded" : "bounded",
    faces: ids.filter((i) => hasArea(cornersOn[i])),
  };
}
