import KDBush from "kdbush";
import { describe, expect, it } from "vitest";
import { bruteSearch } from "../../checkers/ranges/brute-search.ts";
import { Random, times } from "../../generators/random.ts";
import { anywhere, crowd, cubes, diagonal, grazing, plates, slices } from "../../generators/ranges/scenes.ts";
import { Calibration } from "../../reference/ranges/calibration.ts";
import { KdTree } from "../../reference/ranges/kd-tree.ts";
import { KdTreeD } from "../../reference/ranges/kd-tree-d.ts";
import { LayeredRangeTree } from "../../reference/ranges/layered-range-tree.ts";
import { RangeTree } from "../../reference/ranges/range-tree.ts";
import { SegmentTree } from "../../reference/ranges/segment-tree.ts";
import { threadedTree } from "../../reference/ranges/threaded-tree.ts";

const ascending = (indices) => indices.toSorted((a, b) => a - b);

/** Every size up to 70, on grids from a single point to one where ties are rare. */
function* scenes(d) {
  const random = new Random(`ranges in ${d} dimensions`);
  for (let n = 1; n <= 70; n++) {
    const side = [0, 1, 3, 8, 1000][n % 5];
    yield grazing(
      random,
      times(n, () => times(d, () => random.integer(0, side))),
      25,
    );
  }
}

function expectReports(d, build) {
  for (const { points, boxes } of scenes(d)) {
    const structure = build(points);
    expect(boxes.map((box) => ascending(structure.query(box)))).toEqual(boxes.map(bruteSearch(points).query));
  }
}

describe("the references agree with a scan", () => {
  it("the threaded tree", () =>
    expectReports(1, (points) => {
      const tree = threadedTree(points.flat());
      return { query: ([low, high]) => tree.query(low, high) };
    }));

  it.each([1, 2, 3, 4, 7])("calibration with %i levels", (levels) =>
    expectReports(2, (points) => new Calibration(points, levels)),
  );

  it.each([1, 2, 3, 4, 5, 6])("the k-d tree in %i dimensions", (d) =>
    expectReports(d, (points) => new KdTreeD(points)),
  );

  it.each([1, 2, 3, 4, 5])("the range tree in %i dimensions", (d) => {
    for (const { points, boxes } of scenes(d)) {
      const tree = new RangeTree(points);
      expect(boxes.map((box) => tree.count(box))).toEqual(boxes.map(bruteSearch(points).count));
    }
  });
});

it.each([0, -1, 1.5, Number.NaN])("a calibration refuses %d levels", (levels) => {
  expect(() => new Calibration([[0, 0]], levels)).toThrow(`can't have ${levels} levels`);
});

it.each(Object.entries({ anywhere, slices, plates, diagonal, cubes }))(
  "every structure for the plane agrees with kdbush on 1,500 points: %s",
  (name, family) => {
    const { points, boxes } = family(new Random(name), 2, 1500, 150);
    const index = new KDBush(points.length);
    for (const [x, y] of points) index.add(x, y);
    index.finish();
    const expected = boxes.map((box) => ascending(index.range(...box)));
    for (const structure of [new KdTree(points), new Calibration(points, 2), new Calibration(points, 3)]) {
      expect(boxes.map((box) => ascending(structure.query(box)).join())).toEqual(expected.map(String));
    }
    for (const structure of [new RangeTree(points), new LayeredRangeTree(points)]) {
      expect(boxes.map((box) => structure.count(box))).toEqual(expected.map(({ length }) => length));
    }
  },
);

it("a 2-d tree stays balanced when all points are equal", () => {
  const height = (node) => (node ? 1 + Math.max(height(node.low), height(node.high)) : 0);
  expect(height(new KdTree(Array(1023).fill([4, 4])).root)).toBe(10);
});

it.each([
  ["slices", slices, [1, 2, 3, 4, 5]],
  ["plates", plates, [2, 3]],
  ["diagonal", diagonal, [2, 3]],
  ["cubes", cubes, [2]],
  ["crowd", crowd, [1]],
])("the ranges of %s are nearly empty at every size", (name, family, dimensions) => {
  for (const d of dimensions) {
    for (const n of [64, 4096]) {
      const { points, boxes } = family(new Random(name), d, n, 200);
      const tree = new KdTreeD(points);
      const meanSize = boxes.flatMap((box) => tree.query(box)).length / boxes.length;
      expect(points).toHaveLength(n);
      expect(meanSize).toBeGreaterThan(0.3);
      expect(meanSize).toBeLessThan(2.5);
    }
  }
});

it("canonical nodes tile their interval, and there are at most two for each level of its length", () => {
  for (const n of [1, 2, 11, 64, 100]) {
    const tree = new SegmentTree(n);
    for (let high = 1; high <= n; high++) {
      for (let low = 0; low < high; low++) {
        const nodes = tree.insert([low, high]);
        expect([...nodes.map(([begin]) => begin), high]).toEqual([low, ...nodes.map(([, end]) => end)]);
        expect(nodes.length).toBeLessThanOrEqual(Math.max(1, 2 * Math.ceil(Math.log2(high - low))));
      }
    }
    expect(times(n, (x) => tree.count(x))).toEqual(times(n, (x) => (x + 1) * (n - x)));
  }
});
