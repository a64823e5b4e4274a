import type { Point } from "geojudge";
import { type Flaw, findFlaw } from "geojudge/checkers/sweeps/monotone.ts";
import { checkTiling, drawTriangulation } from "geojudge/checkers/triangulation.ts";
import { convexPolygon, fromAnyCorner } from "geojudge/generators/convex.ts";
import { inSquare, nearlyCollinear, nearTheLimits, onTinyGrid } from "geojudge/generators/points.ts";
import { corridor, crescent, dealtPolygon, ragged, subdivided } from "geojudge/generators/sweeps/monotone-polygons.ts";
import { pairs } from "geojudge/generators/sweeps/notation.ts";
import { batchProblem, doublings, draw, type Frame, invalid, shape, showPoint } from "geojudge/problem";
import { compareYX } from "geojudge/reference/subdivisions/graph.ts";
import { triangulateMonotone } from "geojudge/reference/triangulations/monotone.ts";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;
const sizes = doublings(2 ** 7, limits.n);
const corner = shape.index("polygon");
const vase = pairs("3,0 9,1 6,2 5,4 6,6 9,7 4,9 0,8 2,5");

const FLAWS: Record<Flaw["kind"], string> = {
  repeat: "have no edge of zero length, but the vertex before it equals",
  valley: "be monotone in (y, x) order, but a second valley lies at",
  side: "be simple and counter-clockwise, but the opposite chain touches or lies on the wrong side of",
};

function climbFrames(polygon: Point[]): Frame[] {
  const triangles = triangulateMonotone(polygon);
  const order = [...polygon.keys()].sort((i, j) => compareYX(polygon[i], polygon[j]));
  return order.slice(2).map((vertex) => {
    const done = triangles.filter((triangle) => order.indexOf(triangle[2]) <= order.indexOf(vertex));
    const count = done.filter((triangle) => triangle[2] === vertex).length;
    return {
      caption: `Vertex ${vertex} cuts off ${count || "no"} triangle${count === 1 ? "" : "s"}.`,
      panels: [[draw.polygon(polygon), ...drawTriangulation(polygon, done), draw.point(polygon[vertex], "query")]],
    };
  });
}

export default batchProblem({
  args: { polygon: shape.list(shape.point(limits.coordinate), { min: 3, max: limits.n }) },
  answer: shape.list(shape.tuple(corner, corner, corner)),
  validate({ polygon }) {
    const flaw = findFlaw(polygon);
    if (flaw) invalid(`The polygon must ${FLAWS[flaw.kind]} vertex ${flaw.vertex} ${showPoint(polygon[flaw.vertex])}.`);
  },
  parameters: ({ polygon }) => ({ n: polygon.length }),
  check({ polygon }, triangles) {
    checkTiling(polygon, [...polygon.keys()], triangles, "polygon");
  },
  draw: ({ polygon }, triangles) => [draw.polygon(polygon), ...drawTriangulation(polygon, triangles)],
  samples: [
    {
      input: { polygon: vase },
      note: "Vertex 0 is the lowest and vertex 6 the highest. Nine vertices give seven triangles.",
    },
    {
      input: { polygon: pairs("6,4 3,4 3,2 0,2 0,0 3,0 6,0") },
      note: "Horizontal edges are allowed where they keep the order. Vertex 5 is a corner of triangles, but 4, 5 and 6 are no triangle.",
    },
    {
      input: { polygon: pairs("0,0 6,3 0,6 3,3") },
      note: "The diagonal from 0 to 2 lies outside, so there is only one answer.",
    },
  ],
  small: {
    grid: (random, size) => ({ polygon: dealtPolygon(random, () => onTinyGrid(random, size + 2)) }),
    scattered: (random, size) => ({ polygon: dealtPolygon(random, () => inSquare(random, size + 2, 8)) }),
    ragged: (random, size) => ({ polygon: ragged(random, size + 2, 3, 1) }),
    corridor: (random, size) => ({ polygon: corridor(random, 2 + (size >> 1), 2) }),
  },
  degenerate: {
    triangle: (random) => ({ polygon: convexPolygon(random, 3) }),
    "points-on-a-triangle": (random) => ({ polygon: fromAnyCorner(random, subdivided(pairs("0,0 2,1 1,3"), 6)) }),
    "points-on-a-square": (random) => ({ polygon: fromAnyCorner(random, subdivided(pairs("0,0 1,0 1,1 0,1"), 6)) }),
    stairs: (random) => ({ polygon: fromAnyCorner(random, subdivided(pairs("0,0 2,0 2,1 4,1 4,3 1,3 1,2 0,2"), 2)) }),
    "points-on-every-edge": (random) => ({ polygon: subdivided(ragged(random, 30, 4, 1), 3) }),
    convex: (random) => ({ polygon: convexPolygon(random, 60) }),
    "reflex-right": (random) => ({ polygon: crescent(random, 60, 1) }),
    "reflex-left": (random) => ({ polygon: crescent(random, 60, -1) }),
    "wide-swings": (random) => ({ polygon: corridor(random, 50, limits.coordinate - 2) }),
    "nearly-collinear": (random) => ({ polygon: dealtPolygon(random, () => nearlyCollinear(random, 100)) }),
    "extreme-coordinates": (random) => ({ polygon: dealtPolygon(random, () => nearTheLimits(random, 60)) }),
  },
  ladders: {
    crescent: {
      description: "polygons with one long reflex chain",
      hostile: ["degeneracy"],
      sizes,
      largest: limits.n,
      generate: (random, n) => ({ polygon: crescent(random, n, 1) }),
    },
    ragged: {
      description: "polygons with two ragged chains",
      sizes,
      generate: (random, n) => ({ polygon: ragged(random, n) }),
    },
    "left-crescent": {
      description: "polygons with one long reflex chain on the left",
      hostile: ["degeneracy"],
      sizes,
      largest: limits.n,
      generate: (random, n) => ({ polygon: crescent(random, n, -1) }),
    },
    corridor: {
      description: "narrow corridors that swing from side to side",
      hostile: ["spread"],
      sizes,
      generate: (random, n) => ({ polygon: corridor(random, n / 2, limits.coordinate - 2) }),
    },
    square: {
      description: "squares with many vertices on each side",
      hostile: ["degeneracy"],
      sizes,
      generate: (_, n) => ({ polygon: subdivided(pairs("0,0 1,0 1,1 0,1"), n / 4) }),
    },
  },
  figures: { climb: () => climbFrames(vase) },
});
