// O(nF): wraps by recursion, from an edge that lies in a vertical plane through the least point.
import { orient2d, orient3d } from "geojudge";

export function solve(points) {
  const ids = points.map((_, id) => id);
  const outside = (a, b, c, p) => orient3d(points[a], points[b], points[c], points[p]) > 0;
  const turnAbout = (a, b) =>
    ids.filter((p) => p !== a && p !== b).reduce((best, p) => (outside(a, b, best, p) ? p : best));

  const least = ids.reduce((best, id) => {
    const [p, q] = [points[id], points[best]];
    return (p[0] - q[0] || p[1] - q[1] || p[2] - q[2]) < 0 ? id : best;
  });
  // A vertical plane that touches the hull holds at most three points, and any two of them make an edge.
  const shadow = (id) => [points[id][0], points[id][1]];
  const others = ids.filter((id) => id !== least);
  const above = others.find((id) => String(shadow(id)) === String(shadow(least)));
  const partner =
    above ?? others.reduce((best, p) => (orient2d(shadow(least), shadow(best), shadow(p)) < 0 ? p : best));

  const faces = [];
  const used = new Set();
  function wrap(a, b) {
    if (used.has(`${a}>${b}`)) return;
    const c = turnAbout(a, b);
    faces.push([a, b, c]);
    used.add(`${a}>${b}`).add(`${b}>${c}`).add(`${c}>${a}`);
    wrap(b, a);
    wrap(c, b);
    wrap(a, c);
  }
  wrap(least, partner);
  return faces;
}
