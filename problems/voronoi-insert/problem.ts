import type { Point } from "geojudge";
import { validateSiteInsertions } from "geojudge/checkers/voronoi/calls.ts";
import { drawCells, drawPairs } from "geojudge/checkers/voronoi/figures.ts";
import { checkNeighbours } from "geojudge/checkers/voronoi/sets.ts";
import { inOrder, type OrderName } from "geojudge/generators/hostile/orders.ts";
import { addingToRim } from "geojudge/generators/voronoi/hostile-insertions.ts";
import { CLUSTER_RADIUS, cluster, LARGEST_WHEEL, plusSign } from "geojudge/generators/voronoi/hostile-sites.ts";
import { addingSites, type SiteInsertions, withAnyOwners } from "geojudge/generators/voronoi/insertions.ts";
import { Landmarks } from "geojudge/generators/voronoi/landmarks.ts";
import { siteTests } from "geojudge/generators/voronoi/site-tests.ts";
import { listed, rowAndColumn, scattered, thinnings } from "geojudge/generators/voronoi/sites.ts";
import { doublings, draw, eachCall, onlineProblem, shape } from "geojudge/problem";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;
const point = shape.point(limits.coordinate);
const siteNumber = shape.integer(0, limits.n + limits.calls - 1);
const sizes = doublings(limits.n / 256, limits.n);

const addedBy = ({ calls }: SiteInsertions): Point[] => calls.map(([, site]) => site);
const allSites = (input: SiteInsertions): Point[] => [...input.sites, ...addedBy(input)];

/** Builds on the first `count` sites and adds the others. */
const splitAt = (sites: Point[], count: number): SiteInsertions =>
  addingSites(sites.slice(0, count), sites.slice(count));

/** Builds on the first half, in a hostile order if one is named, and adds the rest. Sites lie about `gap` apart. */
function addingHalf(all: Point[], gap: number, order?: OrderName): SiteInsertions {
  const half = all.slice(0, all.length / 2);
  const sites = order ? inOrder(order, half) : half;
  return addingSites(sites, all.slice(half.length), new Landmarks(sites, 4 * gap));
}

export default onlineProblem({
  args: { sites: shape.list(point, { min: 1, max: limits.n }) },
  methods: { add: { args: [point, siteNumber], result: shape.list(siteNumber) } },
  maxCalls: limits.calls,
  validate: (input, oversized) => validateSiteInsertions(input, oversized ? Infinity : limits.total),
  parameters: ({ sites }) => ({ n: sites.length }),
  callParameters: (_, neighbours) => ({ s: neighbours.length }),
  check(input, lists, expected) {
    const sites = allSites(input);
    eachCall(input.calls, (_, i) => checkNeighbours(sites, input.sites.length + i, lists[i], expected[i]));
  },
  draw(input, lists = []) {
    const [sites, n] = [allSites(input), input.sites.length];
    const pairs = lists.flatMap((list, i) =>
      list.filter((other) => other < sites.length).map((other) => [n + i, other]),
    );
    const dots = sites.map((site, index) => draw.point(site, index < n ? "input" : "query", index));
    return [...drawCells(sites), ...drawPairs(sites, pairs, "answer"), ...dots];
  },
  samples: [
    {
      input: splitAt(listed("0,2 7,0 11,6 2,9 5,5 13,0"), 4),
      note: "The new sites get the numbers 4 and 5. The figure shows the last diagram, and joins each to its answer.",
    },
    {
      input: splitAt(listed("0,0 4,0 0,4 4,4"), 3),
      note: "The new site is as near to site 1 as to site 2, so either may be the owner. Its cell only touches that of site 0.",
    },
  ],
  ...siteTests((sites, random) =>
    withAnyOwners(random, splitAt(sites, random.integer(1, Math.ceil(sites.length / 2)))),
  ),
  ladders: {
    scattered: {
      description: "sites spread over a square",
      sizes,
      generate: (random, n) => addingHalf(scattered(random, 2 * n), (2 * limits.coordinate) / Math.sqrt(n)),
    },
    "many-neighbours": {
      description: "new sites that border a whole row",
      hostile: ["degeneracy"],
      sizes,
      generate(random, n) {
        const { row, column } = rowAndColumn(random, n - 1, 17);
        return splitAt([...row, ...column], n);
      },
    },
    "beside-a-hub": {
      description: "new sites that border a site with very many neighbours",
      hostile: ["order", "degeneracy"],
      sizes,
      largest: LARGEST_WHEEL / 2,
      generate: addingToRim,
    },
    "plus-sign": {
      description: "sites on a plus sign, of which the given ones are sorted by x",
      hostile: ["order", "spread", "degeneracy"],
      sizes,
      generate: (random, n) => addingHalf(plusSign(random, 2 * n), (8 * limits.coordinate) / n, "sorted"),
    },
    cluster: {
      description: "a tight cluster of sites and four far ones, whose x rises and then falls",
      hostile: ["order", "spread"],
      sizes,
      generate: (random, n) => addingHalf(cluster(random, 2 * n), (2 * CLUSTER_RADIUS) / Math.sqrt(n), "up-and-down"),
    },
  },
  *shrink(input) {
    const added = addedBy(input);
    for (const fewer of thinnings(added)) yield addingSites(input.sites, fewer);
    for (const fewer of thinnings(input.sites)) yield addingSites(fewer, added);
    if (added.length > 1) yield splitAt(allSites(input), input.sites.length + 1);
  },
});
