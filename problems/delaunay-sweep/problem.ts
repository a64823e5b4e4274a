import type { Point } from "geojudge";
import { delaunayTask } from "geojudge/checkers/voronoi/delaunay-task.ts";
import { hostileSiteLadders, siteLadders } from "geojudge/generators/voronoi/site-tests.ts";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;
const inputOf = (points: Point[]): { points: Point[] } => ({ points });

export default delaunayTask(limits, { ...siteLadders(limits.n, inputOf), ...hostileSiteLadders(limits.n, inputOf) });
