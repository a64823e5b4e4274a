// Gift wrapping on shuffled points, with a late phase that checks every face against every point. O(n F).
import { orient2d, orient3d } from "geojudge";

function shuffled(n) {
  const order = Array.from({ length: n }, (_, i) => i);
  for (let i = n - 1; i > 0; i--) {
    const j = Math.floor(Math.random() * (i + 1));
    [order[i], order[j]] = [order[j], order[i]];
  }
  return order;
}

function wrap(points) {
  const n = points.length;
  let start = 0;
  for (let i = 1; i < n; i++) {
    if ((points[i][0] - points[start][0] || points[i][1] - points[start][1]) < 0) start = i;
  }
  const shadow = points.map(([x, y]) => [x, y]);
  let second = -1;
  for (let i = 0; i < n; i++) {
    if (shadow[i][0] === shadow[start][0] && shadow[i][1] === shadow[start][1]) continue;
    if (second === -1 || orient2d(shadow[start], shadow[second], shadow[i]) < 0) second = i;
  }
  const done = new Set();
  const open = [[start, second]];
  const faces = [];
  while (open.length > 0) {
    const [a, b] = open.pop();
    if (done.has(a * n + b)) continue;
    let c = -1;
    for (let i = 0; i < n; i++) {
      if (i === a || i === b) continue;
      if (c === -1 || orient3d(points[a], points[b], points[c], points[i]) > 0) c = i;
    }
    faces.push([a, b, c]);
    done
      .add(a * n + b)
      .add(b * n + c)
      .add(c * n + a);
    open.push([b, a], [c, b], [a, c]);
  }
  return faces;
}

export function solve(points) {
  const order = shuffled(points.length);
  const faces = wrap(order.map((i) => points[i])).map((face) => face.map((i) => order[i]));
  for (const [a, b, c] of faces) {
    if (points.some((p) => orient3d(points[a], points[b], points[c], p) > 0)) throw new Error("not a face");
  }
  return faces;
}
