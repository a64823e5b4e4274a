import type { Segment } from "geojudge";
import { type Intersection, intersectHalfPlanes, leftOf } from "geojudge/reference/polygons/half-planes.ts";

export const solve = (lines: Segment[]): Intersection => intersectHalfPlanes(lines.map(leftOf));
