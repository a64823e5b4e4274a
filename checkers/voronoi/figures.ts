// Draws Voronoi diagrams.
import type { Point, Rect } from "../../reference/library/types.ts";
import { voronoiNeighbours } from "../../reference/voronoi/divide.ts";
import { draw, type Figure, type Mark, type Role } from "../kit/figure.ts";
import { boxAround, regionOf } from "./regions.ts";

/** A window on the plane, with some room round the sites. */
export function frameAround(sites: readonly Point[]): Rect {
  const [x1, y1, x2, y2] = boxAround(sites);
  return boxAround(sites, Math.max(1, x2 - x1, y2 - y1) / 4);
}

export const outline = (corners: readonly Point[], role: Role): Mark => draw.path([...corners, corners[0]], role);

/** Each site's cell within the frame. */
export function cellsWithin(frame: Rect, sites: readonly Point[]): Point[][] {
  const at = (site: number): Point => sites[site];
  return voronoiNeighbours(sites).map((list, site) => regionOf(frame, [at(site)], list.map(at)));
}

/** The edges between the cells, each once, cut off at the frame. */
export function drawCells(sites: readonly Point[], frame = frameAround(sites)): Figure {
  // Two cells run along their edge in opposite directions. No edge is level on this slant, so one of them rises.
  const slant = ([x, y]: Point): number => x + Math.PI * y;
  const onFrame = (a: Point, b: Point): boolean =>
    frame.some((wall, side) => a[side % 2] === wall && b[side % 2] === wall);
  return cellsWithin(frame, sites)
    .flatMap((cell) => cell.map((corner, i) => [corner, cell[(i + 1) % cell.length]]))
    .filter(([a, b]) => slant(a) < slant(b) && !onFrame(a, b))
    .map(([a, b]) => draw.segment(a, b, "guide"));
}

export const drawPairs = (points: readonly Point[], pairs: readonly (readonly number[])[], role: Role): Figure =>
  pairs.map(([a, b]) => draw.segment(points[a], points[b], role));
