// O(n²): sweeps from left to right, but tests each new segment against all that the line cuts.
import { orient2d, type Segment } from "geojudge";

export function solve(segments: Segment[]): [number, number][] {
  const items = segments.map(([a, b], id) => {
    const [left, right] = [Math.min(a[0], b[0]), Math.max(a[0], b[0])];
    return { id, a, b, left, right, bottom: Math.min(a[1], b[1]), top: Math.max(a[1], b[1]) };
  });
  const pairs: [number, number][] = [];
  let active: typeof items = [];
  for (const s of items.sort((p, q) => p.left - q.left)) {
    active = active.filter((t) => t.right >= s.left);
    for (const t of active) {
      if (t.top < s.bottom || s.top < t.bottom) continue;
      if (orient2d(s.a, s.b, t.a) * orient2d(s.a, s.b, t.b) > 0) continue;
      if (orient2d(t.a, t.b, s.a) * orient2d(t.a, t.b, s.b) <= 0) pairs.push([s.id, t.id]);
    }
    active.push(s);
  }
  return pairs;
}
