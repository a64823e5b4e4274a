import { describe, expect, test } from "vitest";
import { findConflict, validatePlaneGraph } from "../../checkers/non-crossing.ts";
import { allPairs, edgeFits, withFitting } from "../../checkers/sweeps/brute-edges.ts";
import { bruteFaces, toBigPoint } from "../../checkers/sweeps/brute-faces.ts";
import { findIrregular } from "../../checkers/sweeps/regular.ts";
import { checkTriangulation } from "../../checkers/triangulation.ts";
import { distinct, onTinyGrid } from "../../generators/points.ts";
import { Random, times } from "../../generators/random.ts";
import { graphTests, withArea } from "../../generators/sweeps/graph-tests.ts";
import { lakeWithIslands, nestedDiamonds, slats, wheel, wideMesh } from "../../generators/sweeps/plane-graphs.ts";
import { cross } from "../../reference/plane.ts";
import { balanceWeights, chainRanges } from "../../reference/subdivisions/balance-weights.ts";
import { buildDcel, cycleFrom, twin } from "../../reference/subdivisions/dcel.ts";
import { type Edge, upwardGraph } from "../../reference/subdivisions/graph.ts";
import { regularize } from "../../reference/subdivisions/regularize.ts";
import { constrainedTriangulation } from "../../reference/triangulations/constrained.ts";
import { hullBoundary } from "../../reference/triangulations/hull-boundary.ts";

const random = new Random("subdivisions");
const { small, degenerate } = graphTests((graph) => graph);
const graphs = [
  ...Object.values(small).flatMap((make) => times(60, (round) => make(random, 1 + (round % 30)))),
  ...Object.values(degenerate).map((make) => make(random)),
  ...[lakeWithIslands, nestedDiamonds, slats, wheel].map((make) => make(random, 128)),
  wideMesh(random, 200, 0.5),
];

test("every family is a plane graph", () => {
  for (const { points, edges } of graphs) expect(() => validatePlaneGraph(points, edges)).not.toThrow();
});

test("the sweep finds a conflict exactly when trying every pair does", () => {
  let plane = 0;
  for (let round = 0; round < 3000; round++) {
    const points = distinct(onTinyGrid(random, 9));
    const known = withFitting(points, [], random.shuffle(allPairs(points.length)).slice(0, round % 12));
    const edge: Edge = [random.integer(0, points.length - 1), random.integer(0, points.length - 1)];
    const fits = edgeFits(points, known, edge);
    expect(findConflict(points, random.shuffle([...known, edge])) === undefined).toBe(fits);
    plane += Number(fits);
  }
  expect(plane).toBeGreaterThan(500);
});

describe("the DCEL", () => {
  test("has the cycles, faces and holes that the definitions give", () => {
    for (const { points, edges } of graphs) {
      const describeFaces = (dcel) =>
        dcel.face.map((face) => {
          const { outer, holes } = dcel.faces[face];
          const name = (start) => Math.min(...cycleFrom(dcel, start));
          return `${outer === null ? "unbounded" : name(outer)}: ${holes.map(name).sort()}`;
        });
      const dcel = buildDcel(points, edges);
      const brute = bruteFaces(points.map(toBigPoint), edges);
      expect(dcel.next).toEqual(brute.next);
      expect(describeFaces(dcel)).toEqual(describeFaces(brute));
    }
  });

  test("links back and forth, and obeys Euler's formula with one hole a component", () => {
    for (const { points, edges } of graphs) {
      const { origin, next, previous, faces } = buildDcel(points, edges);
      expect(next.every((after, half) => previous[after] === half && origin[after] === origin[twin(half)])).toBe(true);
      const components = faces.flatMap(({ holes }) => holes).length;
      expect(new Set(origin).size - edges.length + faces.length).toBe(1 + components);
    }
  });
});

describe("regularization", () => {
  test("keeps the graph plane, and adds no more edges than are lacking", () => {
    for (const { points, edges } of graphs) {
      const added = regularize(points, edges);
      expect(findConflict(points, [...edges, ...added])).toBeUndefined();
      expect(findIrregular(points, [...edges, ...added])).toBeUndefined();
      const { up, down } = upwardGraph(points, edges);
      expect(added.length).toBeLessThanOrEqual([...up, ...down].filter((list) => list.length === 0).length - 2);
    }
  });

  test("and weights give chains that run from bottom to top, cover every edge and never cross", () => {
    for (const { points, edges } of graphs.filter(({ points }) => points.length > 1)) {
      const graph = upwardGraph(points, [...edges, ...regularize(points, edges)]);
      const ranges = chainRanges(graph, balanceWeights(graph));
      const chainsOf = (list) => list.flatMap((e) => times(ranges[e][1] - ranges[e][0] + 1, (i) => ranges[e][0] + i));
      const all = chainsOf(graph.up[graph.order[0]]);
      expect(all).toEqual(times(all.length, (i) => i + 1));
      expect(all.length).toBeLessThanOrEqual(graph.edges.length);
      expect(ranges.every(([first, last]) => first <= last)).toBe(true);
      const inner = graph.order.slice(1, -1);
      expect(inner.map((v) => chainsOf(graph.down[v]))).toEqual(inner.map((v) => chainsOf(graph.up[v])));
    }
  });
});

test("a constrained triangulation has 2n - 2 - h counter-clockwise triangles and every given edge", () => {
  for (const { points, edges } of graphs.map(withArea)) {
    const triangles = constrainedTriangulation(points, edges);
    const apexOf = checkTriangulation(points, triangles);
    expect(triangles.length).toBe(2 * points.length - 2 - hullBoundary(points).length);
    expect(triangles.every(([a, b, c]) => cross(points[a], points[b], points[c]) > 0)).toBe(true);
    expect(edges.filter(([a, b]) => (apexOf(a, b) ?? apexOf(b, a)) === undefined)).toEqual([]);
  }
});
