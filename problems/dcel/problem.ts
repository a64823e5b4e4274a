import { validatePlaneGraph } from "geojudge/checkers/non-crossing.ts";
import { graphArgs } from "geojudge/checkers/sweeps/graph.ts";
import { graphLadders, graphTests } from "geojudge/generators/sweeps/graph-tests.ts";
import { pairs } from "geojudge/generators/sweeps/notation.ts";
import { batchProblem, shape } from "geojudge/problem";
import { checkDcel } from "./check.ts";
import { drawDcel, halfEdgeFrames } from "./figures.ts";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;
const halfEdge = shape.integer(0);
const triangleWithTail = { points: pairs("0,0 6,0 2,4 9,3"), edges: pairs("0,1 1,2 2,0 1,3") };

export default batchProblem({
  args: graphArgs(limits),
  answer: shape.record({
    next: shape.list(halfEdge),
    face: shape.list(shape.integer(0)),
    faces: shape.list(shape.record({ outer: shape.nullable(halfEdge), holes: shape.list(halfEdge) })),
  }),
  validate: ({ points, edges }) => validatePlaneGraph(points, edges),
  parameters: ({ points }) => ({ n: points.length }),
  check: checkDcel,
  draw: drawDcel,
  samples: [
    {
      input: triangleWithTail,
      note: "The triangle is face 1. The unbounded face has one hole, whose cycle runs out along edge 3 and back.",
    },
    {
      input: {
        points: pairs("0,0 12,0 12,7 0,7 1,1 7,1 2,6 10,4 10,6 9,1"),
        edges: pairs("0,1 1,2 2,3 3,0 4,5 5,6 6,4 7,8"),
      },
      note: "The rectangle's face has two holes: the triangle and the lone edge. Point 9 has no edge and plays no part.",
    },
    {
      input: { points: pairs("0,0 10,0 10,7 0,7 6,1 4,5"), edges: pairs("0,1 1,2 2,3 3,0 0,4 4,5 5,0") },
      note: "The triangle touches the rectangle, so it is no hole: the outer cycle passes point 0 twice.",
    },
  ],
  ...graphTests((graph) => graph),
  ladders: graphLadders(limits.n, "lake", "nested", "mesh", "wheel", "spindle", "cluster"),
  figures: { "half-edges": () => halfEdgeFrames(triangleWithTail) },
});
