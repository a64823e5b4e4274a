import type { Point } from "geojudge";
import { validateRemovals } from "geojudge/checkers/voronoi/calls.ts";
import { drawCells, drawPairs } from "geojudge/checkers/voronoi/figures.ts";
import { checkPairs } from "geojudge/checkers/voronoi/sets.ts";
import { siteLadders, siteTests } from "geojudge/generators/voronoi/site-tests.ts";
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

/** A polygon of s corners has s - 3 diagonals. On the ladders nearly every removed site is inside the hull, with no tie. */
const neighboursBehind = (pairs: unknown[]): number => pairs.length + 3;

const tests = siteTests((sites, random) => removingAny(random, sites, Math.min(sites.length, 20)));

export default onlineProblem({
  args: { sites: shape.list(shape.point(limits.coordinate), { min: 1, max: limits.n }) },
  methods: { remove: { args: [index], result: shape.list(shape.tuple(index, index)) } },
  maxCalls: limits.n,
  validate: ({ sites, calls }) => validateRemovals(sites, calls, limits.total),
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
    scattered: siteLadders(limits.n / 2, (sites, random) => removingAny(random, sites, sites.length / 2)).scattered,
    hubs: {
      description: "sites with very many neighbours",
      letter: "s",
      sizes: doublings(8, limits.n / HUBS.length).map((perWheel) => perWheel - 1),
      generate(random, s) {
        const sites = HUBS.flatMap((hub) => wheel(random, s + 1, 4_000_000, hub));
        return removing(
          sites,
          HUBS.map((_, at) => at * (s + 1)),
        );
      },
    },
  },
});
