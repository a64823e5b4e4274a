// Divide and conquer that mistakes collinear points for a single one, and so loses corners of the whole.
import { orient2d, type Point } from "geojudge";

export function solve(points: Point[], ids = [...points.keys()]): number[] {
  if (ids.length <= 2) return ids.filter((i, at) => at === 0 || `${points[i]}` !== `${points[ids[0]]}`);
  const halves = [ids.slice(0, ids.length >> 1), ids.slice(ids.length >> 1)].flatMap((half) => solve(points, half));
  const [pivot, ...fan] = halves.sort((i, j) => points[i][0] - points[j][0] || points[i][1] - points[j][1]);
  const hull = [pivot];
  for (const i of fan.sort((a, b) => orient2d(points[pivot], points[b], points[a]))) {
    let top = hull.length - 1;
    while (top > 0 && orient2d(points[hull[top - 1]], points[hull[top]], points[i]) <= 0) top--;
    hull.splice(top + 1, hull.length, i);
  }
  return hull.length < 3 ? [pivot] : hull;
}
