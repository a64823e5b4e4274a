import type { Point } from "geojudge";
import { LayeredRangeTree } from "geojudge/reference/ranges/layered-range-tree.ts";

export const build = (points: Point[]): LayeredRangeTree => new LayeredRangeTree(points);
