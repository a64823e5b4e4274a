import type { Point } from "geojudge";
import { Calibration } from "geojudge/reference/ranges/calibration.ts";

export const build = (points: Point[]): Calibration => new Calibration(points, 2);
