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

export const drawCells = (sites: readonly Point[], frame = frameAround(sites), role: Role = "guide"): Figure =>
  cellsWithin(frame, sites).map((cell) => outline(cell, role));

export const drawPairs = (points: readonly Point[], pairs: readonly (readonly number[])[], role: Role): Figure =>
  pairs.map(([a, b]) => draw.segment(points[a], points[b], role));
