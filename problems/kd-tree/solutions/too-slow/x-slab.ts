// O(n) a call: binary search finds the points from x1 on, and all of them up to x2 are tested.
import type { Point, Rect } from "geojudge";

export function build(points: Point[]): { query(rect: Rect): number[] } {
  const places = points.map(([x, y], id) => ({ x, y, id })).sort((a, b) => a.x - b.x);
  return {
    query([x1, y1, x2, y2]) {
      let at = 0;
      for (let jump = 1 << Math.log2(places.length); jump > 0; jump >>= 1) {
        if (places[at + jump - 1]?.x < x1) at += jump;
      }
      const ids: number[] = [];
      for (; at < places.length && places[at].x <= x2; at++) {
        if (y1 <= places[at].y && places[at].y <= y2) ids.push(places[at].id);
      }
      return ids;
    },
  };
}
