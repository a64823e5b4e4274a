import { expect, test } from "vitest";
import { checkTiling } from "../../checkers/triangulation.ts";
import { distinct, inSquare, onTinyGrid } from "../../generators/points.ts";
import { Random, times } from "../../generators/random.ts";
import { withArea } from "../../generators/sweeps/graph-tests.ts";
import { dealtPolygon, subdivided } from "../../generators/sweeps/monotone-polygons.ts";
import { cross } from "../../reference/plane.ts";
import { greedyTriangulation } from "../../reference/triangulations/greedy.ts";
import { hullBoundary } from "../../reference/triangulations/hull-boundary.ts";
import { triangulateMonotone } from "../../reference/triangulations/monotone.ts";

const random = new Random("triangulations");

test("a monotone polygon with flat corners gets n - 2 counter-clockwise triangles", () => {
  for (let round = 0; round < 600; round++) {
    const polygon = subdivided(
      dealtPolygon(random, () => onTinyGrid(random, 20)),
      1 + (round % 3),
    );
    const triangles = triangulateMonotone(polygon);
    checkTiling(polygon, [...polygon.keys()], triangles, "polygon");
    expect(triangles.filter(([a, b, c]) => cross(polygon[a], polygon[b], polygon[c]) > 0)).toHaveLength(
      polygon.length - 2,
    );
  }
});

test("a greedy triangulation has 3n - 3 - h edges", () => {
  for (const drawn of [...times(60, () => onTinyGrid(random, 20)), inSquare(random, 60)]) {
    const { points } = withArea({ points: distinct(drawn), edges: [] });
    expect(greedyTriangulation(points)).toHaveLength(3 * points.length - 3 - hullBoundary(points).length);
  }
});
