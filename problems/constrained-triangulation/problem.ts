import type { Point } from "geojudge";
import { validatePlaneGraph } from "geojudge/checkers/non-crossing.ts";
import { drawEdges, drawGraph, graphArgs } from "geojudge/checkers/sweeps/graph.ts";
import { checkTriangulation, drawTriangulation, validateTriangulable } from "geojudge/checkers/triangulation.ts";
import { graphLadders, graphTests, withArea } from "geojudge/generators/sweeps/graph-tests.ts";
import { pairs } from "geojudge/generators/sweeps/notation.ts";
import { batchProblem, draw, type Figure, type Frame, shape, wrong } from "geojudge/problem";
import type { Edge } from "geojudge/reference/subdivisions/graph.ts";
import { regularize } from "geojudge/reference/subdivisions/regularize.ts";
import {
  constrainedTriangulation,
  missingHullEdges,
  monotoneFaces,
} from "geojudge/reference/triangulations/constrained.ts";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;
const corner = shape.index("points");
const ridges = { points: pairs("0,2 5,0 10,3 9,8 2,8 4,2 7,5 7,3 4,6"), edges: pairs("0,6 8,3 5,7") };

/** In a colour of their own, to stand out among the triangles' sides. */
const drawGiven = (points: Point[], edges: Edge[]): Figure =>
  drawEdges(points, edges).map((mark) => ({ ...mark, tone: 1 }));

function stageFrames(): Frame[] {
  const { points, edges } = ridges;
  const hull = missingHullEdges(points, edges);
  const fenced = [...edges, ...hull];
  const added = regularize(points, fenced);
  const regular = [...fenced, ...added];
  const faces = monotoneFaces(points, regular).map((face, tone) => {
    const corners = face.map((vertex) => points[vertex]);
    return { ...draw.polygon(corners, "answer"), tone };
  });
  const triangles = drawTriangulation(points, constrainedTriangulation(points, edges));
  return [
    { caption: "Add the hull.", panels: [[...drawGraph(points, edges), ...drawEdges(points, hull, "answer")]] },
    { caption: "Regularize.", panels: [[...drawGraph(points, fenced), ...drawEdges(points, added, "answer")]] },
    { caption: "Every face is now a monotone polygon.", panels: [[...faces, ...drawGraph(points, regular)]] },
    { caption: "Triangulate each face.", panels: [[...triangles, ...drawGiven(points, edges)]] },
  ];
}

export default batchProblem({
  args: graphArgs(limits, 3),
  answer: shape.list(shape.tuple(corner, corner, corner)),
  validate({ points, edges }) {
    validateTriangulable(points);
    validatePlaneGraph(points, edges);
  },
  parameters: ({ points }) => ({ n: points.length }),
  check({ points, edges }, triangles) {
    const apexOf = checkTriangulation(points, triangles);
    const lost = edges.find(([a, b]) => apexOf(a, b) === undefined && apexOf(b, a) === undefined);
    if (lost) {
      wrong(
        `the given edge ${lost.join("–")} is a side of none of your triangles`,
        ...drawEdges(points, [lost], "fault"),
      );
    }
  },
  draw: ({ points, edges }, triangles) => [...drawTriangulation(points, triangles), ...drawGiven(points, edges)],
  samples: [
    { input: ridges, note: "The three given edges are sides of triangles. Many other triangulations have them too." },
    {
      input: { points: pairs("0,0 4,0 8,0 4,5 4,2"), edges: pairs("0,1 0,4") },
      note: "Point 1 lies on the hull's lower edge, and is a corner all the same. A given edge may run along the hull.",
    },
    {
      input: { points: pairs("0,2 5,0 10,2 5,4"), edges: pairs("0,2") },
      note: "The long diagonal is given, so there is only one answer.",
    },
  ],
  ...graphTests(withArea),
  ladders: graphLadders(limits.n, "slats", "mesh", "wheel", "spindle", "dashed-square", "cluster"),
  figures: { stages: stageFrames },
});
