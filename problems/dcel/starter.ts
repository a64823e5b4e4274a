import { orient2d, type Point, SortedSet } from "geojudge";

interface Dcel {
  next: number[];
  face: number[];
  faces: { outer: number | null; holes: number[] }[];
}

export function solve(points: Point[], edges: [number, number][]): Dcel {
  // Half-edge h leaves the point edges[h >> 1][h & 1], and its twin is h ^ 1.
  return { next: [], face: [], faces: [{ outer: null, holes: [] }] };
}
