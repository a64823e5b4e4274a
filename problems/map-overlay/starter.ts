import { Heap, orient2d, type Point, SortedSet } from "geojudge";

interface Border {
  from: Point;
  to: Point;
  left: string;
  right: string;
}

interface Region {
  first: string;
  second: string;
  area: number;
  holes: number;
}

/** Returns the bounded faces of the overlay. */
export function solve(first: Border[], second: Border[]): Region[] {
  return [];
}
