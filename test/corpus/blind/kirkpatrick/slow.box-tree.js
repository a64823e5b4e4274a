// A tree of bounding boxes, split at the median centre. Build O(n log^2 n), locate O(n).
// Forced by a fan of n long thin diagonal triangles round one point, with queries inside it: a constant share of the boxes hold q.
import { orient2d } from "geojudge";

function holds(points, [a, b, c], q) {
  return (
    orient2d(points[a], points[b], q) >= 0 &&
    orient2d(points[b], points[c], q) >= 0 &&
    orient2d(points[c], points[a], q) >= 0
  );
}

function grow(items, axis) {
  if (items.length === 1) return items[0];
  items.sort((s, t) => s.box[axis] + s.box[axis + 2] - t.box[axis] - t.box[axis + 2]);
  const half = items.length >> 1;
  const left = grow(items.slice(0, half), 1 - axis);
  const right = grow(items.slice(half), 1 - axis);
  const box = left.box.map((value, i) => (i < 2 ? Math.min(value, right.box[i]) : Math.max(value, right.box[i])));
  return { box, id: null, left, right };
}

export function build(points, triangles) {
  const leaves = triangles.map((corners, id) => {
    const xs = corners.map((v) => points[v][0]);
    const ys = corners.map((v) => points[v][1]);
    return { box: [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)], id };
  });
  const root = grow(leaves, 0);
  function search({ box, id, left, right }, q) {
    if (q[0] < box[0] || q[1] < box[1] || q[0] > box[2] || q[1] > box[3]) return null;
    if (id !== null) return holds(points, triangles[id], q) ? id : null;
    return search(left, q) ?? search(right, q);
  }
  return { locate: (q) => search(root, q) };
}
