import type { Point, Segment } from "geojudge";
import { cross } from "geojudge/reference/plane.ts";

export function build(polygon: Point[]): { meet(line: Segment): object } {
  return {
    meet([a, b]) {
      const sides = polygon.map((corner) => Math.sign(cross(a, b, corner)));
      const edgeWhere = (test: (start: number, end: number) => boolean): number =>
        sides.findIndex((side, i) => test(side, sides[(i + 1) % sides.length]));
      if (sides.includes(1) && sides.includes(-1)) {
        const enters = edgeWhere((start, end) => start !== -1 && end === -1);
        return { kind: "chord", enters, leaves: edgeWhere((start, end) => start !== 1 && end === 1) };
      }
      const edge = edgeWhere((start, end) => start === 0 && end === 0);
      if (edge >= 0) return { kind: "edge", edge };
      return sides.includes(0) ? { kind: "corner", corner: sides.indexOf(0) } : { kind: "nothing" };
    },
  };
}
