import { describe, expect, it } from "vitest";
import { checkAnswer, validateInput } from "../../checkers/kit/apply.ts";
import { coplanarWith } from "../../checkers/space/position.ts";
import { Random } from "../../generators/random.ts";
import { generalPositionLadders, scatter } from "../../generators/space/general-position.ts";
import { fullGrid3, triples } from "../../generators/space/points.ts";
import { listed } from "../../generators/voronoi/sites.ts";
import giftWrapping from "../../problems/gift-wrapping-3d/problem.ts";
import halfSpaceIntersection from "../../problems/half-space-intersection/problem.ts";
import incrementalHull from "../../problems/incremental-hull-3d/problem.ts";
import mergeHull from "../../problems/merge-hull-3d/problem.ts";
import planeEnvelope from "../../problems/plane-envelope/problem.ts";
import sphereInversion from "../../problems/sphere-inversion/problem.ts";
import voronoiByHull from "../../problems/voronoi-by-hull/problem.ts";

const TETRAHEDRON = triples(0, 0, 0, 9, 0, 0, 0, 9, 0, 0, 0, 9);

const ascending = (numbers) => numbers.toSorted((a, b) => a - b);

describe("validators", () => {
  const withPoints = (...more) => ({ points: [...TETRAHEDRON, ...triples(...more)] });

  it.each([
    ["three points", giftWrapping, { points: TETRAHEDRON.slice(1) }, "at least 4"],
    ["equal points", giftWrapping, withPoints(1, 1, 1, 1, 1, 1), "Points 4 and 5 are equal"],
    ["a point in a face", giftWrapping, withPoints(1, 1, 0), "Points 0, 1, 2, 4 all lie in the plane"],
    ["a point on an edge", giftWrapping, withPoints(4, 0, 0), "plane of one face"],
    ["a face of four corners", giftWrapping, withPoints(9, 9, 0), "Points 0, 1, 2, 4 all lie in the plane"],
    ["a flat hull", giftWrapping, { points: fullGrid3(2).slice(0, 4) }, "plane of one face"],
    ["equal points", mergeHull, withPoints(9, 0, 0), "Points 1 and 4 are equal"],
    ["four coplanar, two of them inside", mergeHull, withPoints(1, 1, 1, 2, 2, 3), "Points 0, 3, 4, 5 are coplanar"],
    ["a long grid", mergeHull, { points: fullGrid3(5) }, "are coplanar"],
    ["equal sites", voronoiByHull, { sites: listed("0,0 1,1 0,0") }, "Sites 0 and 2 are equal"],
    ["a zero normal", sphereInversion, { shapes: [{ kind: "plane", normal: [0, 0, 0], offset: 1 }] }, "normal is zero"],
    ["a zero radius", sphereInversion, { shapes: [{ kind: "sphere", centre: [1, 0, 0], radius: 0 }] }, "from 1 to"],
  ])("refuse %s", (_, problem, input, message) => {
    expect(() => validateInput(problem, input)).toThrow(message);
  });

  it("let gift wrapping have collinear points inside", () => {
    expect(() => validateInput(giftWrapping, withPoints(1, 1, 1, 2, 2, 2))).not.toThrow();
  });

  it("can rely on scatter, which leaves no four points coplanar", () => {
    const random = new Random("scatter");
    for (const points of [scatter(random, fullGrid3(4)), generalPositionLadders.sphere.generate(random, 64).points]) {
      expect(points.filter((point, index) => coplanarWith(points.slice(0, index), point))).toEqual([]);
    }
  });
});

describe("the checker of faces", () => {
  // A pyramid on a square, with a point on an edge, a point inside, and the apex twice.
  const points = triples(0, 0, 0, 4, 0, 0, 4, 4, 0, 0, 4, 0, 2, 2, 4, 2, 0, 0, 2, 1, 1, 2, 2, 4);
  const sides = [0, 1, 2, 3].map((corner) => [corner, (corner + 1) % 4, 4]);
  const check = (faces) => () => checkAnswer(incrementalHull, { points }, faces, [[3, 2, 1, 0], ...sides]);

  it("accepts any order, any first corner and any copy", () => {
    expect(check([[7, 0, 1], ...sides.slice(1), [1, 0, 3, 2]])).not.toThrow();
  });

  it.each([
    [[], "fewer than three corners"],
    [[0, 4, 7], "visits point 7 (2, 2, 4) twice"],
    [[0, 5, 1], "has no area"],
    [[0, 1, 2, 4], "is not flat: point 4"],
    [[0, 2, 4], "cuts through the hull"],
    [[3, 2, 1, 5, 0], "point 5 (2, 0, 0), which is no strict corner"],
    [[2, 1, 0], "only part of a face: point 3"],
    [[0, 1, 2, 3], "runs clockwise"],
    [[0, 2, 1, 3], "not in their order"],
    [[1, 7, 0], "twice"],
  ])("refuses the face %j", (face, message) => {
    expect(check([...sides, face])).toThrow(message);
  });

  it("misses a face", () => {
    expect(check(sides)).toThrow("lacks the face [3, 2, 1, 0]");
  });
});

describe("the checker of planes", () => {
  const planes = triples(1, 0, 0, 0, 0, 0, -1, 2, -3, 1, 0, 0);
  const check = (answer) => () => checkAnswer(planeEnvelope, { planes }, answer, [0, 2]);

  it("accepts any order and any copy", () => {
    expect(check([2, 3])).not.toThrow();
  });

  it.each([
    [[0, 1, 2], "plane 1, z = 0, carries no face"],
    [[0, 2, 3], "plane 3, z = x, is in your list twice"],
    [[3], "plane 2, z = -x + 2y - 3, carries a face of the envelope"],
  ])("refuses %j", (answer, message) => {
    expect(check(answer)).toThrow(message);
  });

  it("draws an envelope without corners where its faces meet", () => {
    const marks = planeEnvelope.draw({ planes: triples(0, 0, 10, 0, 1, 0) }, [0, 1]);
    const spans = marks.map(({ corners }) => ascending(corners.map(([, y]) => Math.round(y))));
    expect(spans).toEqual([
      [8, 8, 10, 10],
      [10, 10, 12, 12],
    ]);
  });

  it("tells the two sides of a plane apart, and checks the kind", () => {
    const halfSpaces = ["above", "below"].map((side) => ({ plane: [0, 0, 1], side }));
    const checked = (kind, faces) => () =>
      checkAnswer(halfSpaceIntersection, { halfSpaces }, { kind, faces }, { kind: "unbounded", faces: [0, 1] });
    expect(checked("unbounded", [1, 0])).not.toThrow();
    expect(checked("unbounded", [0])).toThrow("half-space 1, z ≤ 1, carries a face");
    expect(checked("empty", [0, 1])).toThrow("you call the intersection empty, but it is unbounded");
  });
});

describe("the checker of Voronoi vertices", () => {
  const sites = listed("0,0 4,0 4,4 0,4 8,0");
  const square = [0, 1, 2, 3];
  const expected = {
    nearest: [square, [1, 2, 4]],
    farthest: [
      [0, 3, 4],
      [2, 3, 4],
    ],
  };
  const check = (change) => () => checkAnswer(voronoiByHull, { sites }, { ...expected, ...change }, expected);

  it("accepts any order", () => {
    expect(check({ nearest: [[4, 2, 1], square.toReversed()] })).not.toThrow();
  });

  it.each([
    ["nearest", [0, 1], "fewer than three"],
    ["nearest", [0, 1, 1], "lists a site twice"],
    ["nearest", [0, 1, 4], "on one line"],
    ["nearest", [0, 1, 2, 4], "site 4 (8, 0) is off the circle"],
    ["nearest", [0, 3, 4], "site 1 (4, 0) inside its circle"],
    ["nearest", [0, 1, 2], "leaves out site 3"],
    ["nearest", [2, 1, 4], "twice"],
    ["farthest", square, "site 4 (8, 0) outside its circle"],
  ])("refuses the %s vertex %j", (diagram, vertex, message) => {
    expect(check({ [diagram]: [...expected[diagram], vertex] })).toThrow(message);
  });

  it("misses a vertex", () => {
    expect(check({ farthest: [[0, 3, 4]] })).toThrow("lack the farthest-point vertex [2, 3, 4]");
  });
});

describe("the checker of images", () => {
  const shapes = [{ kind: "sphere", centre: [0, 3, 4], radius: 5 }];
  const plane = (normal, offset) => ({ kind: "plane", normal, offset });
  const check = (images) => () => checkAnswer(sphereInversion, { shapes }, images, [plane([0, 3, 4], 0.5)]);

  it.each([1, -2, 1e300, 1e-300])("accepts a plane's equation times %d", (factor) => {
    expect(check([plane([0, 3 * factor, 4 * factor], factor / 2)])).not.toThrow();
  });

  it.each([
    [plane([0, 0, 0], 0)],
    [plane([0, 3, 4], -0.5)],
    [plane([0, 3, 4], 0.5000001)],
    [plane([0, 3e-20, 4e-20], 0)],
    [{ kind: "infinity" }],
  ])("refuses %j", (image) => {
    expect(check([image])).toThrow("goes to the plane (0, 3, 4) · p = 0.5, not to");
  });

  it("counts the images", () => {
    expect(check([])).toThrow("one image for each shape");
  });
});
