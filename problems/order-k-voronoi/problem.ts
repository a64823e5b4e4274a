import type { Point } from "geojudge";
import { validateDistinct } from "geojudge/checkers/non-crossing.ts";
import { frameAround } from "geojudge/checkers/voronoi/figures.ts";
import { findTie } from "geojudge/checkers/voronoi/general-position.ts";
import { regionOf } from "geojudge/checkers/voronoi/regions.ts";
import { findDifference, keyOfSet } from "geojudge/checkers/voronoi/sets.ts";
import { distinct, inConvexPosition, nearlyCollinear, nearTheLimits, onTinyGrid } from "geojudge/generators/points.ts";
import { untied } from "geojudge/generators/voronoi/general-position.ts";
import { hostileSiteLadders, siteLadders } from "geojudge/generators/voronoi/site-tests.ts";
import { barelyCocircular, listed, scattered, triangulable, wheel } from "geojudge/generators/voronoi/sites.ts";
import { batchProblem, draw, type Figure, invalid, type Random, shape, wrong } from "geojudge/problem";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;

/** Larger inputs are drawn without their cells, which take O(kn) clips each. */
const MOST_SITES_WITH_CELLS = 30;

function validate(sites: Point[], k: number, oversized = false): void {
  if (k >= sites.length) invalid("k must be less than the number of sites.");
  if (!oversized && k * k * sites.length > limits.work) invalid(`k² · n must be at most ${limits.work}.`);
  validateDistinct(sites);
  const tie = findTie(sites, k);
  if (!tie) return;
  const place = tie.length === 3 ? `a line with fewer than ${k} on one side` : `a circle with fewer than ${k} inside`;
  invalid(`The sites must be in general position, but sites ${keyOfSet(tie)} lie on ${place}.`);
}

function check(sites: Point[], k: number, sets: number[][], expected: number[][]): void {
  const misfit = sets.find((set) => set.length !== k || new Set(set).size !== k);
  if (misfit)
    wrong(
      `one of your sets doesn't have exactly ${k} different sites: it has ${keyOfSet(misfit.slice(0, k + 1)) || "none"}`,
    );
  const difference = findDifference(sets, expected, keyOfSet);
  if (!difference) return;
  const set = `{${keyOfSet(difference.item)}}`;
  const reasons = {
    repeated: `you list ${set} twice`,
    extra: `you list ${set}, but no point has those sites strictly nearer than all the others`,
    missing: `you leave out ${set}, whose cell has area`,
  };
  wrong(reasons[difference.kind], ...difference.item.map((site) => draw.point(sites[site], "fault")));
}

function drawCellsOf(sites: Point[], sets: number[][]): Figure {
  const frame = frameAround(sites);
  return sets.map((set, tone) => {
    const [near, far] = [true, false].map((member) => sites.filter((_, site) => set.includes(site) === member));
    return { ...draw.polygon(regionOf(frame, near, far), "answer", `{${keyOfSet(set)}}`), tone };
  });
}

/** Any order that the sites allow. */
const anyOrder = (random: Random, points: Point[]): { sites: Point[]; k: number } => {
  const sites = triangulable(distinct(points));
  return untied(sites, random.integer(1, Math.min(sites.length - 1, limits.k)));
};

const thirdOrder = siteLadders(limits.n, (sites) => untied(sites, 3));
const { cluster, "plus-sign": plusSign } = hostileSiteLadders(limits.n, (sites) => untied(sites, 3));

export default batchProblem({
  args: {
    sites: shape.list(shape.point(limits.coordinate), { min: 2, max: limits.n }),
    k: shape.integer(1, limits.k),
  },
  answer: shape.list(shape.list(shape.index("sites"))),
  validate: ({ sites, k }, oversized) => validate(sites, k, oversized),
  parameters: ({ sites, k }) => ({ n: sites.length, k }),
  check: ({ sites, k }, sets, expected) => check(sites, k, sets, expected),
  draw: ({ sites }, sets = []) => [
    ...(sites.length <= MOST_SITES_WITH_CELLS ? drawCellsOf(sites, sets) : []),
    ...draw.points(sites),
  ],
  samples: [
    {
      input: { sites: listed("0,4 6,0 13,5 6,7"), k: 2 },
      note: "Five of the six pairs have a cell. No point has sites 0 and 2 as its two nearest.",
    },
    {
      input: { sites: listed("0,0 10,1 4,9 5,4"), k: 3 },
      note: "Each cell leaves out the farthest site. Site 3 is inside the hull, so it is never the farthest.",
    },
  ],
  small: {
    grid: (random, size) => anyOrder(random, onTinyGrid(random, size)),
    scattered: (random, size) => anyOrder(random, scattered(random, size + 1, 20)),
    ring: (random, size) => anyOrder(random, wheel(random, size + 2, 60)),
    "barely-cocircular": (random) => anyOrder(random, barelyCocircular(random)),
  },
  degenerate: {
    "two-sites": (random) => untied(scattered(random, 2), 1),
    "first-order": (random) => untied(scattered(random, 25), 1),
    "farthest-site": (random) => untied(scattered(random, limits.k + 1), limits.k),
    "convex-position": (random) => untied(inConvexPosition(random, 23), 6),
    "nearly-cocircular": (random) => untied(wheel(random, 24), 5),
    "nearly-collinear": (random) => untied(distinct(nearlyCollinear(random, 20)), 4),
    "extreme-coordinates": (random) => anyOrder(random, nearTheLimits(random, 20)),
  },
  ladders: {
    scattered: { ...thirdOrder.scattered, description: "order 3 of sites spread over a square" },
    wheel: { ...thirdOrder.wheel, description: "order 3 of a ring of sites round a hub" },
    "high-order": {
      description: "order k of 3k sites",
      letter: "k",
      sizes: [3, 4, 6, 8, 11, 15, limits.k],
      largest: 2 * limits.k,
      generate: (random, k) => untied(scattered(random, 3 * k), k),
    },
    "plus-sign": { ...plusSign, description: `order 3 of ${plusSign.description}` },
    cluster: { ...cluster, description: `order 3 of ${cluster.description}` },
  },
});
