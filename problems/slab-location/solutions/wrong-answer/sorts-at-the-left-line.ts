// Sorts each slab by the heights at its left line, where segments that start in one point tie.
import { orient2d, type Point, type Segment } from "geojudge";

const heightAt = ([[x1, y1], [x2, y2]]: Point[], x: number): number => y1 + ((y2 - y1) * (x - x1)) / (x2 - x1);

export function build(input: Segment[]): { below(q: Point): number | null } {
  const segments = input.map((ends) => ends.toSorted((p, q) => p[0] - q[0]));
  const slabs = [...new Set(input.flat().map(([x]) => x))]
    .sort((u, v) => v - u)
    .map((x) => ({
      x,
      ids: [...segments.keys()]
        .filter((id) => segments[id][0][0] <= x && x < segments[id][1][0])
        .sort((i, j) => heightAt(segments[j], x) - heightAt(segments[i], x)),
    }));
  return {
    below: (q) =>
      slabs.find(({ x }) => x <= q[0])?.ids.find((id) => orient2d(segments[id][0], segments[id][1], q) > 0) ?? null,
  };
}
