// The task that two problems share: any Delaunay triangulation of a point set.
import { siteTests } from "../../generators/voronoi/site-tests.ts";
import { listed, triangulable } from "../../generators/voronoi/sites.ts";
import type { Point, Triangle } from "../../reference/library/types.ts";
import { batchProblem, type Definition, type Ladder } from "../kit/definition.ts";
import { shape } from "../kit/shape.ts";
import { drawTriangulation, validateTriangulable } from "../triangulation.ts";
import { checkDelaunay, trianglesOf } from "./delaunay.ts";

type Input = { points: Point[] };

export function delaunayTask(
  limits: { n: number; coordinate: number },
  ladders: Record<string, Ladder<Input>>,
): Definition<Input, Triangle[]> {
  return batchProblem({
    args: { points: shape.list(shape.point(limits.coordinate), { min: 3, max: limits.n }) },
    answer: trianglesOf("points"),
    validate: ({ points }) => validateTriangulable(points),
    parameters: ({ points }) => ({ n: points.length }),
    check: ({ points }, triangles) => checkDelaunay(points, triangles),
    draw: ({ points }, triangles) => drawTriangulation(points, triangles),
    samples: [
      {
        input: { points: listed("0,2 5,0 10,3 4,4 8,8 2,8") },
        note: "No four of these points share an empty circle, so only the order of the answer is free.",
      },
      {
        input: { points: listed("0,0 3,0 6,0 0,3 3,3") },
        note: "Points 0, 1, 4 and 3 share a circle, so either diagonal is right. Point 1 lies on a hull edge and must be used.",
      },
    ],
    ...siteTests((sites) => ({ points: triangulable(sites) })),
    ladders,
  });
}
