import Delaunator from "delaunator";
import { describe, expect, it } from "vitest";
import { encloses, nudgedRight } from "../../checkers/location/brute-nudge.ts";
import { bordersAsSegments, bottleneck, regularized, strips } from "../../generators/location/monotone.ts";
import { awkwardPoints } from "../../generators/location/queries.ts";
import { stacked } from "../../generators/location/segments.ts";
import { enclosed, HALF_THE_RANGE, sidesOfAll, zigzag } from "../../generators/location/triangulations.ts";
import { distinct, inSquare } from "../../generators/points.ts";
import { Random, times } from "../../generators/random.ts";
import { pairs } from "../../generators/sweeps/notation.ts";
import { mesh, segmentsOf } from "../../generators/sweeps/plane-graphs.ts";
import { buildChainTree, chainLocator } from "../../reference/location/chain-method.ts";
import { chainPosition } from "../../reference/location/chain-position.ts";
import { Hierarchy, holds, MAX_DEGREE, triangleLocator } from "../../reference/location/kirkpatrick.ts";
import { swapShuffle } from "../../reference/location/random-order.ts";
import { nudged, search } from "../../reference/location/search-dag.ts";
import { cutIntoSlabs, slabLocator } from "../../reference/location/slabs.ts";
import { buildMap } from "../../reference/location/trapezoidal-map.ts";
import { cross } from "../../reference/plane.ts";

it("the swap shuffle gives each order for exactly one list of draws", () => {
  const lists = times(6, (i) => i).reduce(
    (all, i) => all.flatMap((draws) => times(i + 1, (draw) => [...draws, draw])),
    [[]],
  );
  const orders = lists.map(swapShuffle);
  expect(new Set(orders.map(String)).size).toBe(720);
  expect(new Set(orders.map((order) => String(order.toSorted())))).toEqual(new Set(["0,1,2,3,4,5"]));
});

it("a range's position is its chain with the most trailing zeros", () => {
  const ranges = times(70, (low) => times(70 - low, (more) => [low + 1, low + 1 + more])).flat();
  const scan = ([first, last]) =>
    times(last - first + 1, (at) => first + at).reduce((best, chain) =>
      (chain & -chain) > (best & -best) ? chain : best,
    );
  expect(ranges.map(chainPosition)).toEqual(ranges.map(scan));
  expect(chainPosition([2 ** 49 + 1, 2 ** 50 - 1])).toBe(3 * 2 ** 48);
});

describe("slabs", () => {
  it("agree with the trapezoidal map on a large grid full of ties", () => {
    const random = new Random("slabs");
    const segments = segmentsOf(mesh(random, 2500, 0.4, 2));
    const [{ below }, { root }] = [slabLocator(segments), buildMap(segments, [...segments.keys()])];
    const queries = awkwardPoints(random, segments, 10_000);
    expect(queries.map(below)).toEqual(queries.map((q) => search(root, nudged(q)).trapezoid.bottom?.index ?? null));
  });

  it("take quadratic space on long segments", () => {
    const slabs = cutIntoSlabs(stacked(new Random("space"), 200));
    expect(slabs.flatMap(({ spans }) => spans).length).toBe(200 ** 2);
  });
});

describe("the chain method", () => {
  const families = { strips, bottleneck, grid: (random, n) => regularized(random, mesh(random, n, 0.3, 2)) };

  it.each(Object.entries(families))("stores each edge once and finds the face, on %s", (name, family) => {
    const random = new Random(`chains/${name}`);
    const { points, faces } = family(random, 256);
    const edges = bordersAsSegments({ points, faces });
    const stored = buildChainTree(points, faces).flatMap((links) =>
      links.map(({ ends }) => ends.map((end) => points[end])),
    );
    expect(stored.map(String).sort()).toEqual(edges.map(String).sort());
    const polygons = faces.map((corners) => corners.map((vertex) => points[vertex]));
    const queries = awkwardPoints(random, edges, 150);
    const expected = queries.map((q) => polygons.findIndex((polygon) => encloses(polygon, nudgedRight(q))));
    expect(queries.map(chainLocator(points, faces).locate).map((face) => face ?? -1)).toEqual(expected);
  });

  it("would need quadratic space for whole chains", () => {
    const { points, faces } = bottleneck(new Random("whole"), 1024);
    const links = buildChainTree(points, faces).flat();
    expect(links.reduce((sum, { first, last }) => sum + last - first + 1, 0)).toBeGreaterThan(1024 ** 2 / 20);
  });
});

describe("Kirkpatrick's hierarchy", () => {
  function delaunay(random, n) {
    const points = [...pairs("-400,-400 800,-400 -400,800"), ...distinct(inSquare(random, n, 30))];
    const corners = Delaunator.from(points).triangles;
    return { points, triangles: times(corners.length / 3, (at) => [...corners.slice(3 * at, 3 * at + 3)].reverse()) };
  }
  const families = { delaunay, zigzag: (random, n) => enclosed(random, zigzag(random, n), HALF_THE_RANGE) };

  it.each(Object.entries(families))(
    "loses a fixed share on each level and stays a triangulation, on %s",
    (name, family) => {
      const { points, triangles } = family(new Random(`levels/${name}`), 1500);
      const hierarchy = new Hierarchy(points, triangles);
      while (hierarchy.inner.length > 0) {
        const before = hierarchy.inner.length;
        hierarchy.coarsen();
        const areas = hierarchy.cells().map(({ corners }) => cross(...corners.map((corner) => points[corner])));
        expect(before - hierarchy.inner.length).toBeGreaterThanOrEqual(before / 18);
        expect(areas).toHaveLength(2 * hierarchy.inner.length + 1);
        expect(Math.min(...areas)).toBeGreaterThan(0);
        expect(areas.reduce((sum, area) => sum + area)).toBe(cross(...points.slice(0, 3)));
        expect(Math.max(...hierarchy.cells().map(({ finer }) => finer.length))).toBeLessThanOrEqual(MAX_DEGREE);
      }
    },
  );

  it.each(Object.entries(families))("finds a triangle for every point inside, on %s", (name, family) => {
    const random = new Random(`locate/${name}`);
    const { points, triangles } = family(random, 1500);
    const { locate } = triangleLocator(points, triangles);
    const isRight = (q) => (locate(q) === null ? !holds(points, [0, 1, 2], q) : holds(points, triangles[locate(q)], q));
    expect(awkwardPoints(random, sidesOfAll({ points, triangles }), 3000).filter((q) => !isRight(q))).toEqual([]);
  });
});
