// O(n) a call: walks round the polygon and notes where the side changes.
import type { Point, Segment } from "geojudge";

export function build(polygon: Point[]): { meet(line: Segment): object } {
  return {
    meet([[ax, ay], [bx, by]]) {
      const side = (p: Point): number => (bx - ax) * (p[1] - ay) - (by - ay) * (p[0] - ax);
      let [enters, leaves, edge, corner] = [-1, -1, -1, -1];
      for (let i = 0; i < polygon.length; i++) {
        const start = side(polygon[i]);
        const end = side(polygon[(i + 1) % polygon.length]);
        if (start >= 0 && end < 0) enters = i;
        if (start <= 0 && end > 0) leaves = i;
        if (start === 0) corner = i;
        if (start === 0 && end === 0) edge = i;
      }
      if (enters >= 0 && leaves >= 0) return { kind: "chord", enters, leaves };
      if (edge >= 0) return { kind: "edge", edge };
      return corner >= 0 ? { kind: "corner", corner } : { kind: "nothing" };
    },
  };
}
