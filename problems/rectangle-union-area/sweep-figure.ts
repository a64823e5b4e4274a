import type { Rect } from "geojudge";
import { draw, type Frame } from "geojudge/problem";
import { CoverTree } from "geojudge/reference/measures/cover-tree.ts";
import { verticalSides } from "geojudge/reference/measures/sides.ts";
import { sidesOn } from "geojudge/reference/ranges/boxes.ts";

/** One frame for each strip between two stops of the sweep. */
export function sweepFrames(rects: Rect[]): Frame[] {
  const cut = new CoverTree(sidesOn(rects, 1));
  const sides = verticalSides(rects);
  let area = 0;
  return sides.slice(0, -1).map(({ x, low, high, by }, stop) => {
    const next = sides[stop + 1].x;
    cut.change(low, high, by);
    area += cut.length * (next - x);
    const crossing = rects.filter(([x1, , x2]) => x1 <= x && next <= x2);
    const strip = crossing.map(([, y1, , y2]) => draw.rect([x, y1, next, y2], "answer"));
    return {
      caption: `At x = ${x} a rectangle ${by > 0 ? "starts" : "ends"}. Up to x = ${next} the covered length is ${cut.length}, which brings the area to ${area}.`,
      panels: [[...draw.rects(rects), ...strip, draw.line([x, low], [x, high], "query")]],
    };
  });
}
