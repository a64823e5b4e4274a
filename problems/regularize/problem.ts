import { describeConflict, findConflict, markConflict, validatePlaneGraph } from "geojudge/checkers/non-crossing.ts";
import { drawEdges, drawGraph, edgeShape, graphArgs, showVertex } from "geojudge/checkers/sweeps/graph.ts";
import { findIrregular } from "geojudge/checkers/sweeps/regular.ts";
import { graphLadders, graphTests } from "geojudge/generators/sweeps/graph-tests.ts";
import { pairs } from "geojudge/generators/sweeps/notation.ts";
import { batchProblem, draw, type Frame, shape, wrong } from "geojudge/problem";
import { regularize } from "geojudge/reference/subdivisions/regularize.ts";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;
const notched = { points: pairs("4,0 9,2 8,8 5,5 1,7 0,3 4,3 6,2"), edges: pairs("0,1 1,2 2,3 3,4 4,5 5,0 6,7") };

function additionFrames(): Frame[] {
  const { points, edges } = notched;
  const added = regularize(points, edges);
  return added.map(([helper, vertex], at) => {
    const [x, y] = points[vertex];
    const [sweep, lacks] = points[helper][1] < y ? ["upwards", "down"] : ["downwards", "up"];
    const picture = [
      ...drawGraph(points, edges),
      ...drawEdges(points, added.slice(0, at + 1), "answer"),
      draw.line([x, y], [x + 1, y], "guide"),
      draw.point([x, y], "query"),
    ];
    const caption = `Sweeping ${sweep}: no edge leads ${lacks} from point ${vertex}, and its interval's helper is ${helper}.`;
    return { caption, panels: [picture] };
  });
}

export default batchProblem({
  args: graphArgs(limits),
  answer: shape.list(edgeShape),
  validate: ({ points, edges }) => validatePlaneGraph(points, edges),
  parameters: ({ points }) => ({ n: points.length }),
  check({ points, edges }, added) {
    const all = [...edges, ...added];
    const conflict = findConflict(points, all);
    if (conflict) {
      const edgeName = (edge: number): string =>
        `${edge < edges.length ? "the given" : "your"} edge ${all[edge].join("–")}`;
      const reason = describeConflict(conflict, edgeName, (vertex) => showVertex(points, vertex));
      wrong(reason, ...markConflict(points, all, conflict));
    }
    const irregular = findIrregular(points, all);
    if (irregular) {
      const { vertex, lacks } = irregular;
      wrong(`no edge leads ${lacks} from ${showVertex(points, vertex)}`, draw.point(points[vertex], "fault"));
    }
  },
  draw: ({ points, edges }, added = []) => [...drawGraph(points, edges), ...drawEdges(points, added, "answer")],
  samples: [
    {
      input: notched,
      note: "Point 7 has no edge that leads down. Points 4 and 6 have none that leads up. Many answers mend that.",
    },
    {
      input: { points: pairs("0,0 3,0 6,0 1,3 5,3"), edges: pairs("0,1 3,4") },
      note: "On one level, up means right. Point 0 is the lowest and point 4 the highest, and edge 0–1 leads up from point 0.",
    },
    {
      input: { points: pairs("3,0 6,2 3,5 0,3"), edges: pairs("0,1 1,2 2,3 3,0") },
      note: "This graph is regular already. Adding a diagonal would be right too.",
    },
  ],
  ...graphTests((graph) => graph),
  ladders: graphLadders(limits.n, "slats", "nested", "mesh", "wheel", "spindle", "dashed-square", "cluster"),
  figures: { additions: additionFrames },
});
