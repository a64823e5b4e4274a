import { inCircle, orient2d, orient3d, type Point } from "geojudge";

/** Returns the vertices of both diagrams, each as the indices of all the sites on its circle. */
export function solve(sites: Point[]): { nearest: number[][]; farthest: number[][] } {
  return { nearest: [], farthest: [] };
}
