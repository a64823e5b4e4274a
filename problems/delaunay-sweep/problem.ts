import { delaunayTask } from "geojudge/checkers/voronoi/delaunay-task.ts";
import { siteLadders } from "geojudge/generators/voronoi/site-tests.ts";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;

export default delaunayTask(
  limits,
  siteLadders(limits.n, (points) => ({ points })),
);
