import { describe, expect, it } from "vitest";
import { checkAnswer, validateInput } from "../../checkers/kit/apply.ts";
import { validateSiteInsertions } from "../../checkers/voronoi/calls.ts";
import { findTie } from "../../checkers/voronoi/general-position.ts";
import { distinct, onTinyGrid } from "../../generators/points.ts";
import { Random, times } from "../../generators/random.ts";
import { listed, scattered } from "../../generators/voronoi/sites.ts";
import fromVoronoi from "../../problems/delaunay-from-voronoi/problem.ts";
import delaunay from "../../problems/delaunay-sweep/problem.ts";
import legalize from "../../problems/legalize-edges/problem.ts";
import orderK from "../../problems/order-k-voronoi/problem.ts";
import removal from "../../problems/voronoi-delete/problem.ts";
import divide from "../../problems/voronoi-divide/problem.ts";
import insertion from "../../problems/voronoi-insert/problem.ts";
import sweep from "../../problems/voronoi-sweep/problem.ts";
import { inCircle, orient2d } from "../../reference/library/predicates.ts";
import { voronoiDcel } from "../../reference/voronoi/dcel.ts";

/** Lists of indices, written as "012 023". */
const lists = (text) => text.split(" ").map((word) => [...word].map(Number));

const square = listed("0,0 4,0 4,4 0,4");
const kite = listed("0,2 4,0 8,2 4,4");
const withCentre = [...square, [2, 2]];

describe("a Delaunay triangulation", () => {
  const check = (points, text) => () => checkAnswer(delaunay, { points }, lists(text), []);

  it("may be any of the 14 of a cocircular hexagon, and no other four triangles", () => {
    const points = listed("5,0 3,4 -4,3 -5,0 -3,-4 4,-3");
    const choose = (items, k) =>
      k === 0 ? [[]] : items.flatMap((item, i) => choose(items.slice(i + 1), k - 1).map((rest) => [item, ...rest]));
    const accepted = choose(choose([0, 1, 2, 3, 4, 5], 3), 4).filter((triangles) => {
      try {
        checkAnswer(delaunay, { points }, triangles, []);
        return true;
      } catch (error) {
        if (error.blames !== "answer") throw error;
        return false;
      }
    });
    expect(accepted).toHaveLength(14);
  });

  it("may mix orientations", () => expect(check(kite, "013 321")).not.toThrow());

  it.each([
    ["an illegal edge", kite, "012 023", /point 1 \(4, 0\) lies inside the circle of your triangle \[0, 2, 3\]/],
    ["an overlap", square, "012 023 013", /overlap/],
    ["a hole", listed("0,0 20,0 10,18 10,4 13,9 7,9"), "013 143 124 254 205 035", /on one side only/],
    ["a missing hull triangle", withCentre, "014 124 234", /gap along the hull's edge 3–0/],
    ["an unused point", withCentre, "012 023", /point 4 \(2, 2\) is a corner of none/],
    ["a flat triangle", withCentre, "014 124 234 304 024", /no area/],
  ])("is refused for %s", (_, points, text, reason) => expect(check(points, text)).toThrow(reason));
});

describe("lists of neighbours", () => {
  const check = (text) => () => checkAnswer(divide, { sites: withCentre }, lists(text), lists("143 240 341 042 0123"));

  it("may start anywhere", () => expect(check("431 024 341 204 2301")).not.toThrow());

  it.each([
    ["143 240 341 042 3210", /site 4 are not in counter-clockwise order/],
    ["1243 240 341 042 0123", /you list site 2 \(4, 4\) as a neighbour/],
    ["14 240 341 042 0123", /leave out site 3/],
    ["1431 240 341 042 0123", /twice/],
    ["0143 240 341 042 0123", /its own neighbour/],
    ["143 240 341 042", /4 lists for 5 sites/],
  ])("%s is refused", (text, reason) => expect(check(text)).toThrow(reason));
});

describe("a cell's polygon", () => {
  const input = { sites: [[1, 1]], box: [0, 0, 4, 4] };
  const check = (text) => () => checkAnswer(sweep, input, [text ? listed(text) : []], [square]);

  it.each(["4,4 0,4 0,0 4,0", "0,0 2,0 4,0 4,0 4,4 0,4 0,0", "0.000003,0 4,-0.000003 4,4 0,4"])("may be %s", (text) =>
    expect(check(text)).not.toThrow(),
  );

  it.each([
    ["0,0 4.00001,0 4,4 0,4", /not on the boundary/],
    ["0,0 4,0 4,4 1e300,1e300 0,4", /not on the boundary/],
    ["0,0 4,0 4,4", /misses the corner \(0, 4\)/],
    ["", /misses the corner/],
    ["0,0 4,4 4,0 0,4", /out of order/],
    ["0,4 4,4 4,0 0,0", /clockwise/],
    ["0,0 4,0 4,4 0,4 0,0 4,0 4,4 0,4", /exactly once/],
  ])("may not be '%s'", (text, reason) => expect(check(text)).toThrow(reason));
});

describe("pairs and sets", () => {
  const flips = (text) => () => checkAnswer(legalize, legalize.samples[0].input, [lists(text)], [lists("13 14")]);
  const sets = (text) => () => checkAnswer(orderK, { sites: kite, k: 2 }, lists(text), lists("01 12"));

  it("may come in any order", () => {
    expect(flips("41 13")).not.toThrow();
    expect(sets("21 01")).not.toThrow();
  });

  it.each([
    [flips("13"), /keep the edge 1–4/],
    [flips("13 14 31"), /3–1 twice/],
    [flips("13 14 02"), /you list 0–2/],
    [flips("13 09"), /no point 9/],
    [sets("01"), /leave out \{1, 2\}/],
    [sets("01 12 10"), /\{0, 1\} twice/],
    [sets("01 12 02"), /you list \{0, 2\}/],
    [sets("01 11"), /exactly 2 different/],
    [() => checkAnswer(insertion, insertion.samples[1].input, [[1, 7]], [[1, 2]]), /no site 7/],
  ])("fault %# is refused", (check, reason) => expect(check).toThrow(reason));
});

describe("validators", () => {
  const twice = listed("0,0 1,2 3,1 1,2");
  const diagram = voronoiDcel(withCentre);
  const damaged = (changes) => ({ sites: withCentre, diagram: { ...diagram, ...changes } });
  const renamed = (change) =>
    damaged({ origin: diagram.origin.map((vertex) => (vertex < 0 ? vertex : change(vertex))) });
  const adding = (site, owner) => ({ sites: square, calls: [["add", site, owner]] });
  const given = (points, text) => ({ points, triangles: lists(text), calls: [] });
  const inserting = (point, at) => ({ ...given(square, "012 023"), calls: [["insert", point, at]] });

  it("take a diagram under any numbering of its vertices", () =>
    expect(() =>
      validateInput(
        fromVoronoi,
        renamed((vertex) => 3 - vertex),
      ),
    ).not.toThrow());

  it.each([
    [/distinct/, divide, { sites: twice }],
    [/distinct/, sweep, { sites: twice, box: [0, 0, 4, 4] }],
    [/outside the box/, sweep, { sites: square, box: [0, 0, 4, 3] }],
    [/have area/, sweep, { sites: [[0, 0]], box: [0, 0, 4, 0] }],
    [/distinct/, insertion, adding([4, 4], 2)],
    [/site 0 is nearer/, insertion, adding([1, 1], 2)],
    [/no site 4 yet/, insertion, adding([1, 1], 4)],
    [/distinct/, removal, { sites: twice, calls: [] }],
    [/removed already/, removal, { sites: square, calls: times(2, () => ["remove", 1]) }],
    [/distinct/, orderK, { sites: twice, k: 1 }],
    [/less than/, orderK, { sites: kite, k: 4 }],
    [/k² · n/, orderK, { sites: scattered(new Random("many"), 100), k: 20 }],
    [/on a circle/, orderK, { sites: square, k: 1 }],
    [/on a line/, orderK, { sites: listed("0,0 1,0 3,0 1,5"), k: 1 }],
    [/distinct/, delaunay, { points: twice }],
    [/one line/, delaunay, { points: listed("0,0 1,1 3,3") }],
    [/same even length/, fromVoronoi, damaged({ next: [] })],
    [/not in the Voronoi diagram/, fromVoronoi, { sites: withCentre.toReversed(), diagram }],
    [/is missing/, fromVoronoi, { sites: withCentre, diagram: voronoiDcel(square) }],
    [/next\[0\]/, fromVoronoi, damaged({ next: diagram.next.with(0, 0) })],
    [/origin\[/, fromVoronoi, damaged({ origin: diagram.origin.with(diagram.origin.indexOf(-1), 0) })],
    [/number of its own/, fromVoronoi, renamed(() => 0)],
    [/number of its own/, fromVoronoi, renamed((vertex) => vertex + 1)],
    [/counter-clockwise/, legalize, given(square, "021 023")],
    [/inside the circle of the triangle/, legalize, given(kite, "012 023")],
    [/corner of none/, legalize, given(square, "012")],
    [/no such triangle/, legalize, inserting([1, 2], [0, 1, 3])],
    [/no such edge/, legalize, inserting([2, 2], [1, 3])],
    [/strictly inside/, legalize, inserting([2, 2], [0, 1, 2])],
    [/strictly between/, legalize, inserting([4, 4], [0, 2])],
  ])("refuse input %#: %s", (reason, problem, input) => expect(() => validateInput(problem, input)).toThrow(reason));

  it("limit the total work of the calls", () => {
    expect(() => validateSiteInsertions(adding([2, 2], 0), 4)).not.toThrow();
    expect(() => validateSiteInsertions(adding([2, 2], 0), 3)).toThrow(/at most 3 neighbours/);
  });

  it("find a tie for order k exactly when the statement's promise is broken", () => {
    const breaks = (sites, k) =>
      sites.some((a, i) =>
        sites.slice(0, i).some((b, j) =>
          sites.slice(0, j).some((c) => {
            const turn = orient2d(a, b, c);
            const places = sites.map((d) => (turn === 0 ? orient2d(a, b, d) : turn * inCircle(a, b, c, d)));
            const count = (place) => places.filter((other) => other === place).length;
            return turn === 0 ? Math.min(count(1), count(-1)) < k : count(0) > 3 && count(1) < k;
          }),
        ),
      );
    const random = new Random("ties");
    const outcomes = times(3000, (round) => {
      const size = random.integer(3, 10);
      const sites = round % 4 === 0 ? distinct(onTinyGrid(random, size)) : scattered(random, size, 3 * (round % 4));
      const k = random.integer(1, Math.min(5, sites.length - 1));
      const tied = breaks(sites, k);
      if (sites.length > 1) expect(findTie(sites, k) !== undefined, JSON.stringify({ sites, k })).toBe(tied);
      return tied;
    });
    expect(outcomes.filter(Boolean).length).toBeGreaterThan(500);
    expect(outcomes.filter((tied) => !tied).length).toBeGreaterThan(500);
  });
});
