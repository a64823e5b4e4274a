import { delaunayTask } from "geojudge/checkers/voronoi/delaunay-task.ts";
import { siteLadders } from "geojudge/generators/voronoi/site-tests.ts";
import { rowAndColumn } from "geojudge/generators/voronoi/sites.ts";
import { compareXY } from "geojudge/reference/plane.ts";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;
const { scattered, grid } = siteLadders(limits.n, (points) => ({ points: points.toSorted(compareXY) }));

export default delaunayTask(limits, {
  sorted: { ...scattered, description: "scattered points, sorted by x" },
  grid: { ...grid, description: "the points of a tilted grid, sorted by x" },
  "row-and-column": {
    description: "a row of points, and then a column that comes down to it",
    sizes: scattered.sizes,
    generate(random, n) {
      // With a longer column, an unshuffled history would run out of memory before its growth could be judged.
      const inColumn = Math.ceil(n / 32);
      const { row, column } = rowAndColumn(random, n - inColumn, inColumn);
      return { points: [...row, ...column] };
    },
  },
});
