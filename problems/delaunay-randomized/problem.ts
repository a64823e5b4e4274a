import type { Point } from "geojudge";
import { delaunayTask } from "geojudge/checkers/voronoi/delaunay-task.ts";
import { hostileSiteLadders, siteLadders } from "geojudge/generators/voronoi/site-tests.ts";
import { rowAndColumn } from "geojudge/generators/voronoi/sites.ts";
import { compareXY } from "geojudge/reference/plane.ts";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;
const inputOf = (points: Point[]): { points: Point[] } => ({ points });
const { scattered, grid } = siteLadders(limits.n, (points) => ({ points: points.toSorted(compareXY) }));

export default delaunayTask(limits, {
  sorted: { ...scattered, description: "scattered points, sorted by x", hostile: ["order"] },
  grid: { ...grid, description: "the points of a tilted grid, sorted by x", hostile: ["order", "degeneracy"] },
  "row-and-column": {
    description: "a row of points, and then a column that comes down to it",
    hostile: ["order", "degeneracy"],
    sizes: scattered.sizes,
    generate(random, n) {
      // With a longer column, an unshuffled history would run out of memory before its growth could be judged.
      const inColumn = Math.ceil(n / 32);
      const { row, column } = rowAndColumn(random, n - inColumn, inColumn);
      return { points: [...row, ...column] };
    },
  },
  wheel: siteLadders(limits.n, inputOf).wheel,
  ...hostileSiteLadders(limits.n, inputOf),
});
