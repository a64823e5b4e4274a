// Bottom-up Guibas-Stolfi merging, after a merge sort with insertion-sorted leaves of up to 48. O(n log n).
import { inCircle, orient2d } from "geojudge";

function mergeSort(ids, compare) {
  if (ids.length <= 48) {
    for (let i = 1; i < ids.length; i++) {
      for (let j = i; j > 0 && compare(ids[j], ids[j - 1]) < 0; j--) [ids[j], ids[j - 1]] = [ids[j - 1], ids[j]];
    }
    return ids;
  }
  const a = mergeSort(ids.slice(0, ids.length >> 1), compare);
  const b = mergeSort(ids.slice(ids.length >> 1), compare);
  let i = 0;
  let j = 0;
  return ids.map(() => (j === b.length || (i < a.length && compare(a[i], b[j]) < 0) ? a[i++] : b[j++]));
}

// Half-edges leaving a point form a ring: next is counter-clockwise, prev is clockwise.
function makeEdge(from, to) {
  const e = { from, to, twin: null, next: null, prev: null };
  const t = { from: to, to: from, twin: e, next: null, prev: null };
  e.twin = t;
  e.next = e.prev = e;
  t.next = t.prev = t;
  return e;
}

function attach(e, after) {
  e.prev = after;
  e.next = after.next;
  after.next.prev = e;
  after.next = e;
}

function connect(a, b) {
  const e = makeEdge(a.to, b.from);
  attach(e, a.twin.prev);
  attach(e.twin, b);
  return e;
}

function remove(e) {
  for (const h of [e, e.twin]) {
    h.prev.next = h.next;
    h.next.prev = h.prev;
  }
}

function merge(pts, [first, innerLeft], [innerRight, last]) {
  const side = (v, e) => orient2d(pts[e.from], pts[e.to], pts[v]);
  const inside = (a, b, c, d) => d !== a && d !== b && inCircle(pts[a], pts[b], pts[c], pts[d]) > 0;
  for (;;) {
    if (side(innerRight.from, innerLeft) > 0) innerLeft = innerLeft.twin.prev;
    else if (side(innerLeft.from, innerRight) < 0) innerRight = innerRight.twin.next;
    else break;
  }
  let base = connect(innerRight.twin, innerLeft);
  if (innerLeft.from === first.from) first = base.twin;
  if (innerRight.from === last.from) last = base;
  for (;;) {
    let left = base.twin.next;
    let right = base.prev;
    const hasLeft = side(left.to, base) < 0;
    const hasRight = side(right.to, base) < 0;
    if (!hasLeft && !hasRight) return [first, last];
    while (hasLeft && inside(base.to, base.from, left.to, left.next.to)) {
      remove(left);
      left = left.next;
    }
    while (hasRight && inside(base.to, base.from, right.to, right.prev.to)) {
      remove(right);
      right = right.prev;
    }
    if (!hasLeft || (hasRight && inside(left.to, left.from, right.from, right.to))) base = connect(right, base.twin);
    else base = connect(base.twin, left.twin);
  }
}

function leaf(pts, ids) {
  const a = makeEdge(ids[0], ids[1]);
  if (ids.length === 2) return [a, a.twin];
  const b = makeEdge(ids[1], ids[2]);
  attach(b, a.twin);
  const turn = orient2d(pts[ids[0]], pts[ids[1]], pts[ids[2]]);
  if (turn === 0) return [a, b.twin];
  const c = connect(b, a);
  return turn > 0 ? [a, b.twin] : [c.twin, c];
}

// The counter-clockwise Delaunay neighbours of every point.
function delaunayRings(pts) {
  const rings = pts.map(() => []);
  if (pts.length === 1) return rings;
  const compare = (a, b) => pts[a][0] - pts[b][0] || pts[a][1] - pts[b][1];
  const order = mergeSort(
    pts.map((_, i) => i),
    compare,
  );
  let parts = [];
  for (let i = 0; i + 1 < order.length; i += 2) {
    parts.push(leaf(pts, order.slice(i, i + 3 === order.length ? i + 3 : i + 2)));
  }
  while (parts.length > 1) {
    const merged = [];
    for (let i = 0; i < parts.length; i += 2) {
      merged.push(i + 1 < parts.length ? merge(pts, parts[i], parts[i + 1]) : parts[i]);
    }
    parts = merged;
  }
  const stack = parts[0];
  while (stack.length > 0) {
    const start = stack.pop();
    const ring = rings[start.from];
    if (ring.length > 0) continue;
    let e = start;
    do {
      ring.push(e.to);
      stack.push(e.twin);
      e = e.next;
    } while (e !== start);
  }
  return rings;
}

export function solve(sites) {
  return delaunayRings(sites).map((ring, v) =>
    ring.filter((w, i) => {
      const before = sites[ring[(i + ring.length - 1) % ring.length]];
      const after = sites[ring[(i + 1) % ring.length]];
      if (orient2d(sites[v], before, sites[w]) <= 0 || orient2d(sites[v], sites[w], after) <= 0) return true;
      return inCircle(sites[v], before, sites[w], after) !== 0;
    }),
  );
}
