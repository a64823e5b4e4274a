import type { Point } from "geojudge";
import { drawTriangulation, validateTriangulable } from "geojudge/checkers/triangulation.ts";
import { validateVoronoiDcel } from "geojudge/checkers/voronoi/dcel.ts";
import { checkDelaunay, trianglesOf } from "geojudge/checkers/voronoi/delaunay.ts";
import { drawCells } from "geojudge/checkers/voronoi/figures.ts";
import { hostileSiteLadders, siteLadders, siteTests } from "geojudge/generators/voronoi/site-tests.ts";
import { cocircular, listed, thinnings, triangulable } from "geojudge/generators/voronoi/sites.ts";
import { batchProblem, doublings, type Random, shape } from "geojudge/problem";
import { AT_INFINITY, type VoronoiDcel, voronoiDcel } from "geojudge/reference/voronoi/dcel.ts";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;
const MOST_ON_A_CIRCLE = 2048;
const mostHalfEdges = 6 * limits.n;
const references = shape.list(shape.integer(AT_INFINITY, mostHalfEdges), { max: mostHalfEdges });

interface Input {
  sites: Point[];
  diagram: VoronoiDcel;
}

const withDiagram = (sites: Point[]): Input => ({ sites, diagram: voronoiDcel(sites) });

/** The numbers of the half-edges tell nothing. */
function withShuffledDiagram(given: Point[], random: Random): Input {
  const sites = triangulable(given);
  return { sites, diagram: voronoiDcel(sites, (edges) => random.shuffle(edges.map((edge) => random.shuffle(edge)))) };
}

const { scattered, wheel } = siteLadders(limits.n, withShuffledDiagram);

export default batchProblem({
  args: {
    sites: shape.list(shape.point(limits.coordinate), { min: 3, max: limits.n }),
    diagram: shape.record({
      origin: references,
      next: references,
      cell: shape.list(shape.index("sites"), { max: mostHalfEdges }),
    }),
  },
  answer: trianglesOf("sites"),
  validate({ sites, diagram }) {
    validateTriangulable(sites);
    validateVoronoiDcel(sites, diagram);
  },
  parameters: ({ sites }) => ({ n: sites.length }),
  check: ({ sites }, triangles) => checkDelaunay(sites, triangles),
  draw: ({ sites }, triangles) => [...drawCells(sites), ...drawTriangulation(sites, triangles)],
  samples: [
    {
      input: withDiagram(listed("0,0 8,1 3,6")),
      note: "Three unbounded edges meet at vertex 0. One half of each leaves the vertex, and the other comes from infinity.",
    },
    {
      input: withDiagram(listed("0,0 4,0 4,4 0,4 8,2")),
      note: "Four cells meet at (2, 2). Their sites span a square, and either of its diagonals is right.",
    },
  ],
  ...siteTests(withShuffledDiagram),
  ladders: {
    scattered,
    circle: {
      description: "sites on one circle",
      hostile: ["degeneracy"],
      sizes: doublings(8, MOST_ON_A_CIRCLE),
      largest: MOST_ON_A_CIRCLE,
      generate: (random, n) => withShuffledDiagram(cocircular(random, n), random),
    },
    wheel,
    "plus-sign": hostileSiteLadders(limits.n, withShuffledDiagram)["plus-sign"],
  },
  *shrink({ sites }) {
    for (const fewer of thinnings(sites)) yield withDiagram(triangulable(fewer));
  },
});
