import type { Point } from "geojudge";
import { validateRemovals } from "geojudge/checkers/voronoi/calls.ts";
import { drawCells, drawPairs } from "geojudge/checkers/voronoi/figures.ts";
import { checkPairs } from "geojudge/checkers/voronoi/sets.ts";
import { halfParabola } from "geojudge/generators/hostile/degeneracies.ts";
import { times } from "geojudge/generators/random.ts";
import { LARGEST_PARABOLA, LARGEST_WHEEL } from "geojudge/generators/voronoi/hostile-sites.ts";
import { hostileSiteLadders, siteLadders, siteTests } from "geojudge/generators/voronoi/site-tests.ts";
import { cocircular, listed, wheel } from "geojudge/generators/voronoi/sites.ts";
import { doublings, draw, eachCall, onlineProblem, type Random, shape } from "geojudge/problem";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;
const index = shape.index("sites");
const HUBS = listed("-5000000,-5000000 5000000,-5000000 5000000,5000000 -5000000,5000000");

interface Input {
  sites: Point[];
  calls: ["remove", number][];
}

const removing = (sites: Point[], gone: number[]): Input => ({ sites, calls: gone.map((site) => ["remove", site]) });

const removingAny = (random: Random, sites: Point[], count: number): Input =>
  removing(sites, random.shuffle([...sites.keys()]).slice(0, count));

/** A polygon of s corners has s - 3 diagonals. A site on the hull has one neighbour fewer, and the ladders have few ties. */
const neighboursBehind = (pairs: unknown[]): number => pairs.length + 3;

const removingHalf = (sites: Point[], random: Random): Input => removingAny(random, sites, sites.length / 2);

const sizes = doublings(16, limits.n);
const { cluster, "plus-sign": plusSign } = hostileSiteLadders(limits.n / 2, removingHalf);
const tests = siteTests((sites, random) => removingAny(random, sites, Math.min(sites.length, 20)));

export default onlineProblem({
  args: { sites: shape.list(shape.point(limits.coordinate), { min: 1, max: limits.n }) },
  methods: { remove: { args: [index], result: shape.list(shape.tuple(index, index)) } },
  maxCalls: limits.n,
  validate: ({ sites, calls }, oversized) => validateRemovals(sites, calls, oversized ? Infinity : limits.total),
  parameters: ({ sites }, results) => ({ n: sites.length, s: Math.max(1, ...results.map(neighboursBehind)) }),
  callParameters: (_, pairs) => ({ s: neighboursBehind(pairs) }),
  check: ({ sites, calls }, results, expected) =>
    eachCall(calls, (_, i) =>
      checkPairs(sites, results[i], expected[i], {
        extra: (pair) => `you list ${pair}, but those sites were neighbours before or are not neighbours now`,
        missing: (pair) => `you leave out ${pair}, which become neighbours`,
      }),
    ),
  draw({ sites, calls }, results = []) {
    const gone = new Set(calls.map(([, site]) => site));
    const dots = sites.map((site, at) => draw.point(site, gone.has(at) ? "query" : "input", at));
    return [...drawCells(sites), ...drawPairs(sites, results.flat(), "answer"), ...dots];
  },
  samples: [
    {
      input: removing(listed("0,3 5,0 11,2 10,8 3,9 5,4"), [5]),
      note: "Five neighbours share out the cell of site 5. The figure shows the first diagram, and joins the new pairs.",
    },
    {
      input: removing(listed("0,0 4,0 4,4 0,4 2,2"), [4, 0]),
      note: "Without site 4, opposite cells meet in a point, which makes no pair. Without site 0 too, sites 1 and 3 share an edge.",
    },
  ],
  small: tests.small,
  degenerate: {
    ...tests.degenerate,
    "centre-of-a-circle": (random) => removing([[0, 0], ...cocircular(random, 40)], [0, 1, 2]),
    "hub-of-a-wheel": (random) => removing(wheel(random, 50, 1000), [0, 1, 2]),
  },
  ladders: {
    scattered: { ...siteLadders(limits.n, removingHalf).scattered, sizes },
    hubs: {
      description: "sites with very many neighbours",
      hostile: ["degeneracy"],
      letter: "s",
      largest: LARGEST_WHEEL / 2 - 1,
      sizes: doublings(8, limits.n / HUBS.length).map((perWheel) => perWheel - 1),
      generate(random, s) {
        const sites = HUBS.flatMap((hub) => wheel(random, s + 1, 4_000_000, hub));
        return removing(
          sites,
          HUBS.map((_, at) => at * (s + 1)),
        );
      },
    },
    "beside-a-hub": {
      description: "removed sites that border a site with very many neighbours",
      hostile: ["degeneracy"],
      sizes: doublings(16, limits.n / 2),
      largest: LARGEST_WHEEL,
      generate: (random, n) => removing(wheel(random, n), random.shuffle(times(n / 2, (at) => at + 1))),
    },
    fans: {
      description: "sites on a parabola that each leave all their neighbours to the next",
      hostile: ["order", "spread", "degeneracy"],
      letter: "s",
      sizes: doublings(16, LARGEST_PARABOLA),
      largest: LARGEST_PARABOLA,
      generate: (_, s) => removing(halfParabola(s + 2).reverse(), [s + 1, s]),
    },
    "plus-sign": plusSign,
    cluster,
  },
});
