// Cuts the plane into slabs by x alone, so vertical segments and the thin trapezoids between equal x are lost.
import type { Point, Segment } from "geojudge";

interface Trapezoid {
  top: number | null;
  bottom: number | null;
  leftp: Point | null;
  rightp: Point | null;
}

export function solve(segments: Segment[]): Trapezoid[] {
  const walls = [...new Map(segments.flat().map((end) => [end[0], end])).values()].sort((p, q) => p[0] - q[0]);
  const result: Trapezoid[] = [{ top: null, bottom: null, leftp: null, rightp: null }];
  let open = [...result];
  for (const wall of walls) {
    const x = wall[0] + 0.5;
    const cut = segments
      .map(([[ax, ay], [bx, by]], id) => ({ id, y: ay + ((by - ay) * (x - ax)) / (bx - ax), hit: ax < x !== bx < x }))
      .filter(({ hit }) => hit)
      .sort((s, t) => s.y - t.y);
    const next = [null, ...cut.map(({ id }) => id)].map((bottom, i) => {
      const top = cut[i]?.id ?? null;
      return open.find((t) => t.top === top && t.bottom === bottom) ?? { top, bottom, leftp: wall, rightp: null };
    });
    for (const trapezoid of open) if (!next.includes(trapezoid)) trapezoid.rightp = wall;
    result.push(...next.filter((trapezoid) => !open.includes(trapezoid)));
    open = next;
  }
  return result;
}
