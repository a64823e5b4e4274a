import { orient2d } from "geojudge";
import { describe, expect, test } from "vitest";
import * as degenerate from "../../generators/hostile/degeneracies.ts";
import { POINT_FAMILIES, reordered } from "../../generators/hostile/ladders.ts";
import * as ties from "../../generators/hostile/near-ties.ts";
import { decidingLast, inOrder } from "../../generators/hostile/orders.ts";
import { clusterAndFarPoints, clustersAtManyScales } from "../../generators/hostile/spreads.ts";
import { distinct, LIMIT, onTinyGrid } from "../../generators/points.ts";
import { Random, times } from "../../generators/random.ts";
import { monotoneChain } from "../../reference/hulls/monotone-chain.ts";

const random = new Random("hostile");
const fits = (values) => values.flat().every((value) => Number.isInteger(value) && Math.abs(value) <= LIMIT);
const squared = ([x, y]) => x * x + y * y;

test.each([
  ["sorted", [1, 2, 3, 4, 5]],
  ["reversed", [5, 4, 3, 2, 1]],
  ["middle-out", [3, 4, 2, 5, 1]],
  ["outside-in", [1, 5, 2, 4, 3]],
  ["up-and-down", [1, 3, 5, 4, 2]],
])("the order %s", (order, expected) => {
  expect(inOrder(order, [4, 1, 5, 3, 2])).toEqual(expected);
});

test("a ladder's calls can be reordered by their arguments, and the deciding elements put last", () => {
  const calls = [
    ["find", [1, 9]],
    ["find", [2, 0]],
  ];
  const ladder = reordered({ description: "a map", sizes: [], generate: () => ({ calls }) }, "calls", "sorted-by-y");
  expect(ladder).toMatchObject({ description: "a map, where the calls come sorted by y", hostile: ["order"] });
  expect(ladder.generate()).toEqual({ calls: calls.toReversed() });
  expect(decidingLast([1, 2, 3, 4], (value) => value < 3)).toEqual([3, 4, 1, 2]);
});

test.each(Object.keys(POINT_FAMILIES))("the family %s has n points within the limit", (name) => {
  for (const n of [16, 1000, 2 ** 14]) {
    const points = POINT_FAMILIES[name].generate(random, n);
    expect([points.length, fits(points)]).toEqual([n, true]);
    if (name === "mostly-equal") expect(distinct(points).length).toBeLessThanOrEqual(n / 8 + 3);
    else expect(distinct(points)).toHaveLength(n);
  }
});

test.each([1, 2, 3])(
  "in %d dimensions, a grid of 64 cells a side gets most of a cluster in a few cells",
  (dimension) => {
    const fullest = (points) =>
      Math.max(
        ...Map.groupBy(points, (p) => p.map((c) => Math.floor((32 * c) / LIMIT)).join())
          .values()
          .map((all) => all.length),
      );
    expect(fullest(clusterAndFarPoints(random, 4096, { dimension }))).toBeGreaterThan(4096 / 2 ** dimension - 2);
    expect(fullest(clustersAtManyScales(random, 4096, { dimension }))).toBeGreaterThan(4096 / 4);
  },
);

test("degenerate families have the shapes that they are named for", () => {
  const boundary = degenerate.onBoundary(random, 600);
  const hull = monotoneChain(boundary).map((index) => boundary[index]);
  expect(hull).toHaveLength(6);
  expect(boundary.every((p) => hull.some((a, i) => orient2d(a, hull[(i + 1) % 6], p) === 0))).toBe(true);
  const parabola = degenerate.halfParabola(6000);
  expect([monotoneChain(parabola).length, fits(parabola)]).toEqual([6000, true]);
  const boxes = degenerate.nestedBoxes(random, 50, 3);
  expect(boxes.slice(1).every((box, i) => box.every((side, at) => Math.abs(side) < Math.abs(boxes[i][at])))).toBe(true);
  const plates = degenerate.crossingPlates(random, 20);
  const meet = (a, b) => a[0] <= b[2] && b[0] <= a[2] && a[1] <= b[3] && b[1] <= a[3];
  expect(plates.map((a) => plates.filter((b) => meet(a, b)).length)).toEqual(times(20, () => 11));
});

describe("near-ties", () => {
  test("squeezing keeps every cross product, and reaches far", () => {
    const cross = ([a, b, c]) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]) + 0;
    for (let round = 0; round < 200; round++) {
      const points = [...onTinyGrid(random, 2), [6, 6]];
      const far = ties.squeezed(random, points);
      expect([cross(far), fits(far), Math.abs(far[2][0]) > LIMIT / 5]).toEqual([cross(points), true, true]);
    }
  });

  test("cocircular points have one exact distance, on which Math.hypot disagrees with itself", () => {
    const points = ties.cocircular(random, 200);
    expect([distinct(points).length, fits(points), new Set(points.map(squared)).size]).toEqual([200, true, 1]);
    expect(new Set(points.map((point) => Math.hypot(...point))).size).toBeGreaterThan(1);
    expect(fits(ties.nearlyCocircular(random, 200))).toBe(true);
  });

  test("nearly equal lengths differ by 1 when squared", () => {
    const pair = ties.nearlyEqualLengths(random);
    expect([squared(pair[1]) - squared(pair[0]), fits(pair)]).toEqual([1, true]);
  });
});
