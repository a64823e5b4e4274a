import { polygonArea, polygonContains } from "d3-polygon";
import { expect, test } from "vitest";
import { convexPolygon } from "../../generators/convex.ts";
import { pairTests } from "../../generators/hulls/polygon-pairs.ts";
import { segmentsOf } from "../../generators/hulls/written.ts";
import { inSquare } from "../../generators/points.ts";
import { Random, times } from "../../generators/random.ts";
import { solve as bruteHalfPlanes } from "../../problems/half-plane-intersection/brute.ts";
import { build as bruteMeeter } from "../../problems/line-and-convex-polygon/brute.ts";
import type { Point, Segment } from "../../reference/library/types.ts";
import { convexIntersection, numberEdges } from "../../reference/polygons/convex-intersection.ts";
import { crossingOf, intersectHalfPlanes, leftOf } from "../../reference/polygons/half-planes.ts";
import { convexLineMeeter } from "../../reference/polygons/line-and-convex.ts";

const { small, degenerate, ladders } = pairTests([]);
const linesOf = (first: Point[], second: Point[]) =>
  numberEdges(first, second).flatMap((edges) => edges.map(({ from, to }): Segment => [from, to]));

test("two polygons meet in as many sides as their half-planes do", () => {
  const random = new Random("pairs");
  const pairs = [
    ...Object.values(small).flatMap((family) => times(300, (i) => family(random, 1 + (i % 24)))),
    ...Object.values(degenerate).map((family) => family(random)),
    ...Object.values(ladders).map(({ generate }) => generate(random, 1000)),
  ];
  const seen = new Set<number>();
  for (const { first, second } of pairs) {
    const { kind, edges } = intersectHalfPlanes(linesOf(first, second).map(leftOf));
    const corners = convexIntersection(first, second).length;
    expect(corners).toBe(kind === "empty" ? 0 : Math.max(1, edges.length));
    seen.add(corners);
  }
  expect([...seen]).toEqual(expect.arrayContaining([0, 1, 2, 3]));
});

// Random probes find only an intersection with a large area. The test above covers every family.
const ROOMY = ["overlapping", "interleaved", "nested", "equal"];

test.each(ROOMY)("the intersection of %s polygons holds what d3-polygon finds in both", (name) => {
  const random = new Random(name);
  const { first, second } = ladders[name].generate(random, 40);
  const planes = linesOf(first, second).map(leftOf);
  const corners = convexIntersection(first, second).map(([i, j]) => crossingOf(planes[i], planes[j]));
  const probes = inSquare(random, 5000);
  const inBoth = probes.filter((p) => polygonContains(first, p) && polygonContains(second, p));
  expect(inBoth.length).toBeGreaterThan(100);
  expect(probes.filter((p) => polygonContains(corners, p))).toEqual(inBoth);
  expect(Math.sign(polygonArea(corners))).toBe(Math.sign(polygonArea(first)));
});

test("half-planes agree with the brute force on many sides of a polygon, some turned round", () => {
  const random = new Random("half-planes");
  const kinds = new Set<string>();
  for (let round = 0; round < 60; round++) {
    const sides = linesOf(convexPolygon(random, 60), []).slice(0, random.integer(10, 60));
    const lines = random.shuffle(sides).map(([a, b]): Segment => (random.chance(0.03) ? [b, a] : [a, b]));
    const { kind, edges } = intersectHalfPlanes(lines.map(leftOf));
    expect({ kind, edges: edges.toSorted((i, j) => i - j) }).toEqual(bruteHalfPlanes(lines));
    kinds.add(kind);
  }
  expect(kinds.size).toBe(3);
});

test("a wedge that starts beyond 10^21 isn't empty", () => {
  const lines = segmentsOf("1e7,-9999999 -1e7,-1e7; -1e7,9999999 9999999,1e7");
  expect(Math.abs(crossingOf(leftOf(lines[0]), leftOf(lines[1]))[0])).toBeGreaterThan(1e21);
  expect(intersectHalfPlanes(lines.map(leftOf)).kind).toBe("unbounded");
});

test("lines through corners meet polygons of every size up to 100 as a scan says", () => {
  const random = new Random("lines");
  const kinds = new Set<string>();
  for (let n = 3; n <= 100; n++) {
    const polygon = convexPolygon(random, n, 1e6);
    const lines = polygon.flatMap((a, i) => {
      const ends = [polygon[(i + 1) % n], polygon[(i + random.integer(1, n - 1)) % n], ...inSquare(random, 1)];
      const [before, after] = [polygon[(i + n - 1) % n], polygon[(i + 1) % n]];
      ends.push([a[0] + after[0] - before[0], a[1] + after[1] - before[1]]);
      return [...ends.map((b) => [a, b]), inSquare(random, 2)].map((line) => random.shuffle(line) as Segment);
    });
    const meetings = lines.map(convexLineMeeter(polygon).meet);
    expect(JSON.stringify(meetings)).toBe(JSON.stringify(lines.map(bruteMeeter(polygon).meet)));
    for (const { kind } of meetings) kinds.add(kind);
  }
  expect(kinds.size).toBe(4);
});
