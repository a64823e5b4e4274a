import { drawFace } from "geojudge/checkers/space/faces.ts";
import { validateDistinct } from "geojudge/checkers/space/position.ts";
import { checkVertices, drawVertices, FARTHEST_TONE } from "geojudge/checkers/space/voronoi-vertices.ts";
import { convexPolygon } from "geojudge/generators/convex.ts";
import { collinearRows, halfParabola } from "geojudge/generators/hostile/degeneracies.ts";
import { inOrder } from "geojudge/generators/hostile/orders.ts";
import { siteLadders, siteTests } from "geojudge/generators/voronoi/site-tests.ts";
import { listed } from "geojudge/generators/voronoi/sites.ts";
import { batchProblem, doublings, draw, type Frame, pointLadder, shape } from "geojudge/problem";
import type { Point } from "geojudge/reference/library/types.ts";
import { scaled, squaredLength } from "geojudge/reference/space/vectors.ts";
import { voronoiByHull } from "geojudge/reference/space/voronoi.ts";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;
const vertices = shape.list(shape.list(shape.index("sites")));
const asInput = (sites: Point[]): { sites: Point[] } => ({ sites });
const shorter = doublings(16, 4096);
const { wheel } = siteLadders(4096, asInput);
const FIVE_SITES = listed("-4,-3 4,-4 5,3 -3,4 0,0");

function inversion(): Frame[] {
  const answer = voronoiByHull(FIVE_SITES);
  // Any scale gives the same faces, and this one spreads the images over the sphere.
  const images = FIVE_SITES.map(([x, y]) => scaled([x, y, 4], 1 / squaredLength([x, y, 4])));
  const hull = [
    draw.circle([0, 0, 1 / 8], 1 / 8, "guide"),
    ...answer.nearest.map((face) => drawFace(images, face, "answer")),
    ...answer.farthest.map((face) => ({ ...drawFace(images, face, "answer"), tone: FARTHEST_TONE })),
    ...draw.points(images),
    draw.point([0, 0, 0], "guide", "origin"),
  ];
  return [
    {
      caption: "Five sites and the hull of their images. The origin sees the two farthest-point faces.",
      panels: [drawVertices(FIVE_SITES, answer), hull],
    },
  ];
}

export default batchProblem({
  args: { sites: shape.list(shape.point(limits.coordinate), { min: 1, max: limits.n }) },
  answer: shape.record({ nearest: vertices, farthest: vertices }),
  validate: ({ sites }) => validateDistinct(sites, "Sites"),
  parameters: ({ sites }) => ({ n: sites.length }),
  check: ({ sites }, answer, expected) => checkVertices(sites, answer, expected),
  draw: ({ sites }, answer) => drawVertices(sites, answer),
  samples: [
    {
      input: { sites: listed("0,0 6,-2 8,3 3,4") },
      note: "N marks a nearest-point vertex, whose circle is empty. F marks a farthest-point one, whose circle holds all sites.",
    },
    {
      input: { sites: listed("0,0 6,0 6,2 0,2 3,7") },
      note: "Sites 0 to 3 lie on one empty circle. They make one vertex, not two.",
    },
    { input: { sites: listed("0,0 2,1 6,3") }, note: "No circle runs through collinear sites." },
  ],
  ...siteTests(asInput),
  ladders: {
    scattered: siteLadders(limits.n, asInput).scattered,
    "convex-position": {
      description: "the corners of a convex polygon, in order",
      hostile: ["order"],
      sizes: doublings(32, limits.n),
      generate: (random, n) => ({ sites: convexPolygon(random, n) }),
    },
    wheel: { ...wheel, hostile: ["degeneracy"] },
    cluster: pointLadder("cluster", shorter, asInput),
    parabola: {
      description: "points on half a parabola, from the far end to the vertex",
      hostile: ["order", "spread"],
      sizes: shorter,
      largest: 4096,
      generate: (_, n) => asInput(halfParabola(n).reverse()),
    },
    "two-rows": {
      description: "sorted points on two parallel lines",
      hostile: ["order", "degeneracy"],
      sizes: shorter,
      generate: (random, n) => asInput(inOrder("sorted", collinearRows(random, n, 2))),
    },
  },
  figures: { inversion },
});
