// The Voronoi cells inside a box, from the vertices that Fortune's sweep finds.
import type { Point, Rect } from "../library/types.ts";
import { samePoint } from "../plane.ts";
import { centreOf } from "./circles.ts";
import { sweepVertices } from "./fortune.ts";

/** Four sites round the box. They close every cell, but are too far out to be nearest to any point of the box. */
function guardsOf([x1, y1, x2, y2]: Rect): Point[] {
  const [x, y, reach] = [(x1 + x2) >> 1, (y1 + y2) >> 1, 2 * Math.max(x2 - x1, y2 - y1) + 1];
  return [
    [x, y - reach],
    [x + reach, y],
    [x, y + reach],
    [x - reach, y],
  ];
}

/** The part of a convex polygon on one side of a wall: where sign · (coordinate - wall) >= 0. */
function clip(polygon: readonly Point[], axis: 0 | 1, wall: number, sign: 1 | -1): Point[] {
  const kept: Point[] = [];
  let from = polygon[polygon.length - 1];
  for (const to of polygon) {
    const [before, after] = [sign * (from[axis] - wall), sign * (to[axis] - wall)];
    if (before * after < 0) {
      const along = from[1 - axis] + ((to[1 - axis] - from[1 - axis]) * before) / (before - after);
      kept.push(axis === 0 ? [wall, along] : [along, wall]);
    }
    if (after >= 0) kept.push(to);
    from = to;
  }
  return kept;
}

/** Each site's cell within the box, counter-clockwise. The sites are distinct and lie in the box. */
export function boxedCells(sites: readonly Point[], box: Rect): Point[][] {
  const all = [...sites, ...guardsOf(box)];
  // For each cell, by the neighbour across a side: the corner where that side ends, and the neighbour after it.
  const turns = all.map(() => new Map<number, { corner: Point; next: number }>());
  for (const vertex of sweepVertices(all)) {
    const [a, b, c] = vertex.sites;
    const corner = centreOf(vertex.circle);
    turns[a].set(b, { corner, next: c });
    turns[b].set(c, { corner, next: a });
    turns[c].set(a, { corner, next: b });
  }
  return sites.map((_, site) => {
    const [first] = turns[site].values();
    const corners: Point[] = [];
    for (let turn = first; corners.length < turns[site].size; turn = turns[site].get(turn.next) ?? first) {
      corners.push(turn.corner);
    }
    const cell = clip(clip(clip(clip(corners, 0, box[0], 1), 1, box[1], 1), 0, box[2], -1), 1, box[3], -1);
    return cell.filter((corner, i) => !samePoint(corner, cell[(i + 1) % cell.length]));
  });
}
