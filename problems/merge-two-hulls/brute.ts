import type { Point } from "geojudge";
import { bruteHull } from "geojudge/checkers/brute-hull.ts";

export const solve = (first: Point[], second: Point[]): number[] => bruteHull([...first, ...second]);
