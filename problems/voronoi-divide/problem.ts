import type { Point } from "geojudge";
import { validateDistinct } from "geojudge/checkers/non-crossing.ts";
import { drawCells, drawPairs, frameAround } from "geojudge/checkers/voronoi/figures.ts";
import { checkNeighbours } from "geojudge/checkers/voronoi/sets.ts";
import { hostileSiteLadders, siteLadders, siteTests } from "geojudge/generators/voronoi/site-tests.ts";
import { listed } from "geojudge/generators/voronoi/sites.ts";
import { batchProblem, draw, type Frame, shape, wrong } from "geojudge/problem";
import { voronoiNeighbours } from "geojudge/reference/voronoi/divide.ts";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;

const inputOf = (sites: Point[]): { sites: Point[] } => ({ sites });

const pairsOf = (lists: number[][]): number[][] => lists.flatMap((list, site) => list.map((other) => [site, other]));

function check(sites: Point[], lists: number[][], expected: number[][]): void {
  if (lists.length !== sites.length) wrong(`you give ${lists.length} lists for ${sites.length} sites`);
  lists.forEach((list, site) => {
    const ring = expected[site];
    const start = ring.indexOf(list[0]);
    if (list.length === ring.length && list.every((other, i) => other === ring[(start + i) % ring.length])) return;
    checkNeighbours(sites, site, list, ring);
    const path = list.map((other) => sites[other]);
    wrong(
      `your neighbours of site ${site} are not in counter-clockwise order`,
      draw.point(sites[site], "fault"),
      draw.path(path, "fault"),
    );
  });
}

function stitching(): Frame[] {
  const [left, right] = [listed("0,3 1,9 4,0 4,6"), listed("7,3 8,10 11,6 12,1")];
  const sites = [...left, ...right];
  const frame = frameAround(sites);
  const across = pairsOf(voronoiNeighbours(sites)).filter(([a, b]) => a < left.length && b >= left.length);
  return [
    {
      caption: "The diagrams of the two halves.",
      panels: [left, right].map((half) => [...drawCells(half, frame), ...half.map((site) => draw.point(site))]),
    },
    {
      caption: "The stitched diagram. The seam has one edge for each marked pair.",
      panels: [[...drawCells(sites), ...drawPairs(sites, across, "answer"), ...sites.map((site) => draw.point(site))]],
    },
  ];
}

export default batchProblem({
  args: { sites: shape.list(shape.point(limits.coordinate), { min: 1, max: limits.n }) },
  answer: shape.list(shape.list(shape.index("sites"))),
  validate: ({ sites }) => validateDistinct(sites),
  parameters: ({ sites }) => ({ n: sites.length }),
  check: ({ sites }, lists, expected) => check(sites, lists, expected),
  draw: ({ sites }, lists = []) => [
    ...drawCells(sites),
    ...drawPairs(sites, pairsOf(lists.slice(0, sites.length)), "answer"),
    ...draw.points(sites),
  ],
  samples: [
    {
      input: { sites: listed("0,2 6,0 10,5 4,4 2,9") },
      note: "The figure joins neighbours, over the dashed edges of the cells. Each list may start anywhere.",
    },
    {
      input: { sites: listed("0,0 4,0 4,4 0,4") },
      note: "All four cells meet at (2, 2). Opposite cells share only that point, so they are not neighbours.",
    },
    { input: { sites: listed("0,0 6,3 2,1") }, note: "The cells of collinear sites are strips and half-planes." },
  ],
  ...siteTests(inputOf),
  ladders: { ...siteLadders(limits.n, inputOf), ...hostileSiteLadders(limits.n, inputOf) },
  figures: { stitching },
});
