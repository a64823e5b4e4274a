// Quickhull on all corners. O(n log n) for bounded integer coordinates, as the areas shrink geometrically.
// Two near-regular polygons on one circle force it: every corner survives, through log n levels.

export function solve(first, second) {
  const points = [...first, ...second];
  const compare = (i, j) => points[i][0] - points[j][0] || points[i][1] - points[j][1];
  let left = 0;
  let right = 0;
  for (let i = 1; i < points.length; i++) {
    if (compare(i, left) < 0) left = i;
    if (compare(i, right) > 0) right = i;
  }
  const hull = [];
  const expand = (a, b, candidates) => {
    const [ax, ay] = points[a];
    const dx = points[b][0] - ax;
    const dy = points[b][1] - ay;
    const outside = [];
    let far = -1;
    let best = 0;
    for (const i of candidates) {
      const height = dy * (points[i][0] - ax) - dx * (points[i][1] - ay);
      if (height <= 0) continue;
      outside.push(i);
      if (height > best || (height === best && compare(i, far) < 0)) {
        best = height;
        far = i;
      }
    }
    if (far === -1) {
      hull.push(a);
      return;
    }
    expand(a, far, outside);
    expand(far, b, outside);
  };
  const all = points.map((_, i) => i);
  expand(left, right, all);
  expand(right, left, all);
  return hull;
}
