import { describe, expect, it } from "vitest";
import { BruteMap } from "../../checkers/location/brute-map.ts";
import { keyOf } from "../../checkers/location/trapezoids.ts";
import { besideEdges } from "../../generators/location/queries.ts";
import { corridor, meshEdges, stacked } from "../../generators/location/segments.ts";
import { Random, times } from "../../generators/random.ts";
import { flatten } from "../../generators/sweeps/distortions.ts";
import { distort, mesh, segmentsOf, wheel } from "../../generators/sweeps/plane-graphs.ts";
import { nodesOf, search, sheared } from "../../reference/location/search-dag.ts";
import { spanOf } from "../../reference/location/spans.ts";
import { buildMap, sidesOf, TrapezoidalMap } from "../../reference/location/trapezoidal-map.ts";
import { samePoint } from "../../reference/plane.ts";

const shuffledMap = (random, segments) => buildMap(segments, random.shuffle([...segments.keys()]));
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const harmonic = (n) => times(n, (i) => 1 / (i + 1)).reduce((sum, term) => sum + term);
const depthOf = (map, q) => search(map.root, sheared(q)).path.length;

const disjoint = { stacked, corridor };
const touching = {
  mesh: meshEdges,
  grid: (random, n) => segmentsOf(mesh(random, n, 1)).slice(0, n),
  flattened: (random, n) => segmentsOf(distort(mesh(random, n, 1), flatten(Math.ceil(Math.sqrt(n))))).slice(0, n),
  wheel: (random, n) => segmentsOf(wheel(random, n + 1)).slice(0, n),
};
const families = Object.entries({ ...disjoint, ...touching });

/** The distinct corners of all trapezoids in a bounding box. Under the shear, a wall meets a side in one point. */
function vertexCount({ trapezoids }) {
  const corner = (wall, wallName, side, sideName) =>
    wall && side && [side.left, side.right].some((end) => samePoint(end, wall))
      ? `${wall}`
      : `${wall ?? wallName} on ${side?.index ?? sideName}`;
  const corners = [...trapezoids].flatMap(({ top, bottom, leftp, rightp }) => [
    corner(leftp, "left", top, "top"),
    corner(leftp, "left", bottom, "bottom"),
    corner(rightp, "right", top, "top"),
    corner(rightp, "right", bottom, "bottom"),
  ]);
  return new Set(corners).size;
}

describe.each(families)("the map of the family %s", (name, family) => {
  it("is the brute force's in every order of insertion", () => {
    const random = new Random(`map/${name}`);
    const segments = family(random, 120);
    const expected = new BruteMap(segments).trapezoids.map(keyOf).sort();
    for (let order = 0; order < 5; order++) {
      expect([...shuffledMap(random, segments).trapezoids].map(sidesOf).map(keyOf).sort()).toEqual(expected);
    }
  });

  it("has the right neighbours and leaves after every insertion", () => {
    const map = new TrapezoidalMap();
    for (const span of family(new Random(`links/${name}`), 30).map(spanOf)) {
      map.insert(span);
      const all = [...map.trapezoids];
      const adjoin = (left, right, side) =>
        left[side] === right[side] && left.rightp && right.leftp && samePoint(left.rightp, right.leftp);
      const links = (one) =>
        [one.upperRight, one.lowerRight, one.upperLeft, one.lowerLeft].map((t) => t && all.indexOf(t));
      const truth = (one) =>
        [
          ...["top", "bottom"].map((side) => all.findIndex((other) => adjoin(one, other, side))),
          ...["top", "bottom"].map((side) => all.findIndex((other) => adjoin(other, one, side))),
        ].map((index) => (index < 0 ? null : index));
      expect(all.map(links)).toEqual(all.map(truth));
      const leaves = [...nodesOf(map.root)].filter(({ content }) => content.kind === "leaf");
      expect(leaves.map(({ content }) => all.indexOf(content.trapezoid)).sort((a, b) => a - b)).toEqual([
        ...all.keys(),
      ]);
    }
  });

  it("has at most 3n + 1 trapezoids and 6n + 4 vertices, with equality just for disjoint segments", () => {
    const random = new Random(`size/${name}`);
    for (const n of [16, 100, 1000]) {
      const map = shuffledMap(random, family(random, n));
      const matcher = name in disjoint ? "toBe" : "toBeLessThan";
      expect(map.trapezoids.size)[matcher](3 * n + 1);
      expect(vertexCount(map))[matcher](6 * n + 4);
    }
  });

  it("takes each point to its leaf in at most 12 H(n) steps, on average over the orders", () => {
    const random = new Random(`depth/${name}`);
    for (const n of [16, 128, 1024]) {
      const segments = family(random, n);
      const maps = times(8, () => shuffledMap(random, segments));
      const depths = besideEdges(random, segments, 200).map((q) => mean(maps.map((map) => depthOf(map, q))));
      expect(Math.max(...depths)).toBeLessThanOrEqual(12 * harmonic(n));
    }
  });

  it("has a DAG of linear size", () => {
    const random = new Random(`dag/${name}`);
    const [small, large] = [256, 8192].map((n) => nodesOf(shuffledMap(random, family(random, n)).root).size / n);
    // A size of n log n would make this ratio 13 / 8.
    expect(large / small).toBeLessThan(1.2);
    expect(large).toBeLessThan(12);
  });
});

it("needs the shuffle: long segments in their given order break the bound on depth", () => {
  const [random, n] = [new Random("sorted"), 1024];
  const segments = stacked(random, n);
  const map = buildMap(segments, [...segments.keys()]);
  expect(mean(besideEdges(random, segments, 200).map((q) => depthOf(map, q)))).toBeGreaterThan(2 * 12 * harmonic(n));
});
