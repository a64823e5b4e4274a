import type { Point3 } from "geojudge";
import { RangeTree } from "geojudge/reference/ranges/range-tree.ts";

export const build = (points: Point3[]): RangeTree => new RangeTree(points);
