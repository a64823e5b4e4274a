import { polygonHull as d3Hull, polygonLength } from "d3-polygon";
import { orient2d } from "robust-predicates";
import { describe, expect, test } from "vitest";
import { validateSimplePolygon } from "../../checkers/simple-polygon.ts";
import { gaussianCloud, huggingEdges, inPentagon, LENS, regularPolygon } from "../../generators/hulls/point-sets.ts";
import { pairTests } from "../../generators/hulls/polygon-pairs.ts";
import { pocketedPolygon, spiralPolygon, tangledPolygon } from "../../generators/hulls/winding-polygons.ts";
import { inConvexPosition, inDisc, inSquare, nearlyCollinear, nearTheLimits } from "../../generators/points.ts";
import { Random, times } from "../../generators/random.ts";
import { chanHull } from "../../reference/hulls/chan.ts";
import { giftWrapping } from "../../reference/hulls/gift-wrapping.ts";
import { grahamScan, hullPerimeter } from "../../reference/hulls/graham-scan.ts";
import { hullOfTwoPolygons, mergeHull } from "../../reference/hulls/merge-hull.ts";
import { monotoneChain } from "../../reference/hulls/monotone-chain.ts";
import { onlineHull } from "../../reference/hulls/online-hull.ts";
import { turnOf } from "../../reference/hulls/orientation.ts";
import { polygonHull } from "../../reference/hulls/polygon-hull.ts";
import type { Point } from "../../reference/library/types.ts";
import { compareXY } from "../../reference/plane.ts";

function fromLeast(corners: Point[]) {
  const least = corners.indexOf(corners.toSorted(compareXY)[0]);
  return [...corners.slice(least), ...corners.slice(0, least)].join(" ");
}

/** d3's y axis points down, so its hulls run clockwise here. */
function expectHull(points: Point[], hull: number[]) {
  expect(fromLeast(hull.map((index) => points[index]))).toBe(fromLeast(d3Hull(points).reverse()));
}

describe("against d3-polygon", () => {
  const random = new Random("hulls");
  const clouds = [30, 100, 257, 1000].flatMap((n) => [
    inSquare(random, n, 4),
    inSquare(random, n, 30),
    inDisc(random, n),
    gaussianCloud(random, n),
    inConvexPosition(random, n),
    huggingEdges(random, LENS, n),
    nearlyCollinear(random, n),
    nearTheLimits(random, n),
  ]);

  test.each(Object.entries({ giftWrapping, grahamScan, monotoneChain, mergeHull, chanHull }))("%s", (_, hullOf) => {
    for (const points of clouds) expectHull(points, hullOf(points));
  });

  test("hullPerimeter", () => {
    for (const points of clouds) expect(hullPerimeter(points) / polygonLength(d3Hull(points))).toBeCloseTo(1, 12);
  });

  test("onlineHull, after every tenth point", () => {
    for (const points of clouds.filter(({ length }) => length < 1000)) {
      const hull = onlineHull();
      const counts = points.map((point) => hull.add(point));
      for (let n = 10; n <= points.length; n += 10) expect(counts[n - 1]).toBe(d3Hull(points.slice(0, n)).length);
    }
  });

  test("polygonHull, on tangles, spirals and stars", () => {
    const polygons = [
      ...times(1500, (i) => tangledPolygon(random, 5 + (i % 16), 3 + (i % 7))),
      ...times(150, (i) => spiralPolygon(random, 2 + i, random.pick([4, 6, 12]))),
      ...times(30, (i) => pocketedPolygon(random, 12 + 20 * i)),
    ];
    for (const polygon of polygons) {
      validateSimplePolygon(polygon);
      expectHull(polygon, polygonHull(polygon));
    }
  });

  test("hullOfTwoPolygons", () => {
    const { small, degenerate, ladders } = pairTests([]);
    const families = [...Object.values(small), ...Object.values(degenerate)];
    const pairs = [
      ...families.flatMap((family) => times(20, (i) => family(random, 1 + i))),
      ...Object.values(ladders).map(({ generate }) => generate(random, 2000)),
    ];
    for (const { first, second } of pairs) expectHull([...first, ...second], hullOfTwoPolygons(first, second));
  });
});

test("turnOf agrees with robust-predicates where doubles tie", () => {
  const random = new Random("turns");
  const triples = times(3000, () => nearTheLimits(random, 3, 2 ** 50));
  const words = triples.map((triple) => ["left", "collinear", "right"][1 + Math.sign(orient2d(...triple.flat()))]);
  expect(triples.map(([a, b, c]) => turnOf(a, b, c))).toEqual(words);
  const [a, b, c] = [0, 2 ** 50 - 1, 2 ** 50].map((x): Point => [x, Math.max(0, x - 1)]);
  expect([turnOf(a, b, c), turnOf(a, c, b)]).toEqual(["left", "right"]);
});

describe("Chan's algorithm", () => {
  /** How often it looks a point up, for each point. */
  function looksPerPoint(h: number, n: number) {
    const random = new Random(`chan ${h} ${n}`);
    let looks = 0;
    const points = new Proxy(huggingEdges(random, regularPolygon(random, h), n), {
      get(target, key) {
        looks++;
        return target[key];
      },
    });
    expect(chanHull(points)).toHaveLength(h);
    return looks / n;
  }

  test("costs the same for each point, however many there are", () => {
    expect(looksPerPoint(16, 8192) / looksPerPoint(16, 256)).toBeCloseTo(1, 1);
  });

  // log 256 is twice log 16. Scanning for each tangent, or only doubling the guesses, costs more than that.
  test("costs at most in proportion to log h", () => {
    expect(looksPerPoint(256, 4096) / looksPerPoint(16, 4096)).toBeLessThan(2);
  });

  test.each([4, 5, 16, 17, 256, 257])("finds %i corners, at the limit of a guess", (h) => {
    const random = new Random(`guess ${h}`);
    const points = huggingEdges(random, regularPolygon(random, h), 3 * h + 1);
    expectHull(points, chanHull(points));
  });
});

// The constants are Rényi and Sulanke's.
describe("the mean number of corners of n random points", () => {
  const SIZES = [2 ** 6, 2 ** 10, 2 ** 14];

  function meansOf(cloud: (random: Random, n: number) => Point[]) {
    const random = new Random("hull sizes");
    return SIZES.map((n) => {
      const trials = n < 2 ** 14 ? 100 : 30;
      return times(trials, () => giftWrapping(cloud(random, n)).length).reduce((a, b) => a + b) / trials;
    });
  }

  function expectWithin(values: number[], low: number, high: number) {
    expect(values.filter((value) => !(value > low && value < high))).toEqual([]);
  }

  test("grows by (2r / 3) ln n in a polygon of r corners", () => {
    const means = meansOf(inPentagon);
    const slopes = [1, 2].map((i) => (means[i] - means[i - 1]) / Math.log(SIZES[i] / SIZES[i - 1]));
    expectWithin(slopes, 0.85 * (10 / 3), 1.15 * (10 / 3));
  });

  test("is about 3.38 n^(1/3) in a disc", () => {
    const constants = meansOf(inDisc).map((mean, i) => mean / Math.cbrt(SIZES[i]));
    expectWithin(constants, 3.15, 3.5);
  });

  test("approaches 2 √(2π ln n) from below for a Gaussian", () => {
    const shares = meansOf(gaussianCloud).map((mean, i) => mean / (2 * Math.sqrt(2 * Math.PI * Math.log(SIZES[i]))));
    expectWithin(shares, 0.8, 0.95);
  });
});
