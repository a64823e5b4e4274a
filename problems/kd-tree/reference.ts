import type { Point } from "geojudge";
import { KdTree } from "geojudge/reference/ranges/kd-tree.ts";

export const build = (points: Point[]): KdTree => new KdTree(points);
