// The package's main file loads only through a bundler.
import quickhull from "quickhull3d/dist/quickhull3d.js";
import { afterEach, beforeEach, describe, expect, it } from "vitest";
import { bruteFaces } from "../../checkers/space/brute-faces.ts";
import { bruteHalfSpaces } from "../../checkers/space/brute-half-spaces.ts";
import { checkFaces } from "../../checkers/space/faces.ts";
import { isSameImage } from "../../checkers/space/images.ts";
import { distinct, inSquare } from "../../generators/points.ts";
import { Random, times } from "../../generators/random.ts";
import { generalPositionLadders, RADIUS, scatter } from "../../generators/space/general-position.ts";
import { lens, roundOrigin, skewedHalfSpaces, spindle } from "../../generators/space/planes.ts";
import {
  asWafer,
  fullGrid3,
  inBall,
  inCube,
  latticeSphere,
  liftedGrid,
  onSphere,
  onTinyGrid3,
  point3,
  pointInCube,
  prism,
} from "../../generators/space/points.ts";
import { anyPlane, anySphere, mixedShapes, sphereGrazingOrigin } from "../../generators/space/shapes.ts";
import { orient3d } from "../../reference/library/predicates.ts";
import { ConflictHull } from "../../reference/space/conflict-hull.ts";
import { dualPlane, heightAbove, upperEnvelope } from "../../reference/space/envelope.ts";
import { giftWrapping3d } from "../../reference/space/gift-wrapping.ts";
import { intersectHalfSpaces } from "../../reference/space/half-spaces.ts";
import { incrementalHull3d, orientationOf, spanningPoints } from "../../reference/space/incremental-hull.ts";
import { invert } from "../../reference/space/inversion.ts";
import { mergeHull3d } from "../../reference/space/merge-hull.ts";
import { minus, normalOf, scaled, squaredLength } from "../../reference/space/vectors.ts";
import { voronoiByHull } from "../../reference/space/voronoi.ts";

const unseeded = Math.random;
let random: Random;

beforeEach(({ task }) => {
  random = new Random(task.name);
  // A spy would record every draw.
  Math.random = () => random.real();
});

afterEach(() => {
  Math.random = unseeded;
});

const ascending = (numbers) => numbers.toSorted((a, b) => a - b);
const asSets = (faces) => faces.map((face) => ascending(face).join()).sort();
const mean = (count, measure) => times(count, measure).reduce((sum, value) => sum + value) / count;
const gaussian = (n) => times(n, () => point3(() => Math.round(1e6 * random.gaussian())));

/** Two arcs in planes at right angles. The ends of each have many neighbours on the other. */
const twoArcs = (n) =>
  times(n, (i) => {
    const angle = ((i >> 1) / n - 0.25) * 5;
    const [along, across] = [Math.cos(angle), Math.sin(angle)].map((value) => RADIUS * value);
    return i % 2 ? [along, across, 0] : [-along, 0, across];
  });

describe("the hulls agree with quickhull3d", () => {
  const families = {
    sphere: (n) => onSphere(random, n, RADIUS),
    ball: (n) => inBall(random, n, RADIUS),
    cube: (n) => inCube(random, n, RADIUS),
    gaussian,
    "two arcs": twoArcs,
  };
  it.each(Object.keys(families))("in general position: %s", (family) => {
    for (const n of [4, 7, 8, 9, 15, 16, 17, 33, 100, 400]) {
      const points = scatter(random, families[family](n));
      const expected = quickhull(points);
      for (const hull of [giftWrapping3d, incrementalHull3d, mergeHull3d]) checkFaces(points, hull(points), expected);
    }
  });

  it("on merged faces", () => {
    for (const points of [latticeSphere(101), liftedGrid(256), prism(random, 60, 1000)]) {
      const expected = quickhull(points, { skipTriangulation: true });
      expect(expected.some((face) => face.length > 3)).toBe(true);
      checkFaces(points, incrementalHull3d(points), expected);
    }
  });
});

describe("the conflict graph", () => {
  const start = (points) => new ConflictHull(points.length, spanningPoints(points), orientationOf(points));

  it("holds the true faces and every conflict after each insertion", () => {
    for (let round = 0; round < 40; round++) {
      const points = onTinyGrid3(random, 16);
      const inserted = spanningPoints(points);
      if (inserted.length < 4) continue;
      const hull = start(points);
      for (const point of points.keys()) {
        hull.insert(point);
        inserted.push(point);
        const expected = bruteFaces(inserted.map((index) => points[index]));
        checkFaces(
          points,
          hull.faces().map((face) => face.corners()),
          expected.map((face) => face.map((at) => inserted[at])),
        );
        for (const { plane, conflicts } of hull.faces()) {
          const outside = [...points.keys()].filter((index) => orientationOf(points)(...plane, index) > 0);
          expect(ascending(conflicts)).toEqual(outside);
        }
      }
    }
  });

  it("gives a grid six squares, however it is stretched", () => {
    for (const points of [fullGrid3(12), asWafer(random, fullGrid3(7))]) {
      expect(incrementalHull3d(points).map((face) => face.length)).toEqual([4, 4, 4, 4, 4, 4]);
    }
  });

  it.each([
    ["sphere", (n) => onSphere(random, n)],
    ["prism", (n) => prism(random, n)],
    ["lifted grid", liftedGrid],
  ])("makes O(n) faces and O(n log n) conflicts on a %s", (_, family) => {
    for (const n of [256, 1024, 8192]) {
      const hull = start(family(n));
      hull.insertAll();
      // A new corner has under six edges on average, and a waiting point gains under 12 / r conflicts in step r.
      expect(hull.created.length / n).toBeLessThan(6.2);
      expect(hull.conflictCount / (n * Math.log(n))).toBeLessThan(12);
    }
  });

  it("loses that bound in sorted order", () => {
    const n = 1024;
    const hull = start(onSphere(random, n));
    for (let point = 0; point < n; point++) hull.insert(point);
    expect(hull.conflictCount / (n * Math.log(n))).toBeGreaterThan(24);
  });
});

it("merges in O(n log n) tests even where corners have many neighbours", () => {
  const testsFor = (n) => {
    let tests = 0;
    mergeHull3d(scatter(random, twoArcs(n)), (a, b, c, d) => {
      tests++;
      return orient3d(a, b, c, d);
    });
    return tests / (n * Math.log2(n));
  };
  expect(testsFor(2048)).toBeLessThan(1.1 * testsFor(64));
});

it("finds nearly all points to be corners at the top of the sphere ladder", () => {
  const { points } = generalPositionLadders.sphere.generate(random, 16384);
  expect(mergeHull3d(points).length).toBeGreaterThan(0.97 * 2 * points.length);
});

describe("the number of faces of n random points", () => {
  const exponentOn = (family) => {
    const faces = (n, rounds) => mean(rounds, () => incrementalHull3d(family(n)).length);
    return Math.log(faces(16384, 3) / faces(256, 12)) / Math.log(64);
  };

  it("grows like √n in a ball", () => {
    expect(exponentOn((n) => inBall(random, n))).toBeCloseTo(0.5, 1);
  });

  it("grows like log n for a Gaussian", () => {
    // The logarithm itself grows by 14 / 8 here, as n^0.135 would.
    expect(exponentOn(gaussian)).toBeCloseTo(0.135, 1);
  });
});

describe("duality", () => {
  it("negates vertical distance", () => {
    for (let round = 0; round < 200; round++) {
      const [plane, point] = inCube(random, 2, 1e6);
      expect(heightAbove(dualPlane(point), plane) + heightAbove(plane, point)).toBe(0);
    }
  });

  it("keeps incidence: planes through a point have coplanar duals", () => {
    for (let round = 0; round < 200; round++) {
      const [x, y, z] = pointInCube(random, 1000);
      const planes = inSquare(random, 4, 1000).map(([a, b]) => [a, b, z - a * x - b * y]);
      expect(planes.map((dual) => heightAbove(dualPlane([x, y, z]), dual))).toEqual([0, 0, 0, 0]);
      expect(orient3d(...planes)).toBe(0);
    }
  });

  it("finds the envelope that quickhull3d's upper faces give", () => {
    const planes = inBall(random, 2000);
    const upper = quickhull(planes).filter((face) => normalOf(...face.map((index) => planes[index]))[2] > 0);
    expect(ascending(upperEnvelope(planes))).toEqual(ascending([...new Set(upper.flat())]));
  });
});

describe("inversion", () => {
  it("is its own inverse", () => {
    // With powers of two for offsets and powers, the first image is exact, and so is the kind of the second.
    const exact = [
      { kind: "point", at: [0, 0, 0] },
      { kind: "plane", normal: [3, -5, 7], offset: 0 },
      { kind: "plane", normal: [2, 3, 6], offset: 4 },
      { kind: "sphere", centre: [2, 3, 6], radius: 7 },
    ];
    const others = mixedShapes(random, 500, 50).filter(({ kind }) => kind !== "plane");
    for (const shape of [...exact, ...others]) expect(isSameImage(invert(invert(shape)), shape)).toBe(true);
  });

  it("sends the points of a shape to points of its image", () => {
    const distanceTo = (shape, at) =>
      shape.kind === "sphere"
        ? Math.hypot(...minus(at, shape.centre)) - shape.radius
        : at.reduce((sum, value, axis) => sum + value * shape.normal[axis], -shape.offset) /
          Math.hypot(...shape.normal);
    for (let round = 0; round < 300; round++) {
      const [sphere, plane] = [anySphere(random, 4), anyPlane(random, 4)];
      const direction = point3(() => random.gaussian());
      const onSphere = minus(sphere.centre, scaled(direction, sphere.radius / Math.hypot(...direction)));
      const onPlane = minus(
        direction,
        scaled(plane.normal, distanceTo(plane, direction) / Math.hypot(...plane.normal)),
      );
      expect(distanceTo(invert(sphere), invert({ kind: "point", at: onSphere }).at)).toBeCloseTo(0, 9);
      expect(distanceTo(invert(plane), invert({ kind: "point", at: onPlane }).at)).toBeCloseTo(0, 9);
    }
  });

  it("keeps a sphere that barely misses the origin a sphere", () => {
    for (const shape of times(20, () => sphereGrazingOrigin(random))) {
      expect(invert(shape)).toMatchObject({ kind: "sphere", radius: shape.radius });
    }
  });

  it("gives the Voronoi vertices as quickhull3d's faces of the inverted sites", () => {
    const sites = distinct(inSquare(random, 300, 1e6));
    const images = sites.map(([x, y]) => scaled([x, y, 1e6], 1e6 / squaredLength([x, y, 1e6])));
    const seen = Object.groupBy(quickhull(images), (face) => orient3d(...face.map((at) => images[at]), [0, 0, 0]));
    const { nearest, farthest } = voronoiByHull(sites);
    expect(asSets(nearest)).toEqual(asSets(seen[-1]));
    expect(asSets(farthest)).toEqual(asSets(seen[1]));
  });
});

describe("the intersection of half-spaces", () => {
  const summary = (halfSpaces, { kind, faces }) => ({
    kind,
    faces: faces.map((index) => JSON.stringify(halfSpaces[index])).sort(),
  });

  it("agrees with the brute force on every kind, with and without faces", () => {
    const met = new Set();
    for (let round = 0; round < 300; round++) {
      const plain = roundOrigin(random, random.integer(2, 14), round % 5 ? 0 : -1, random.integer(0, 2));
      const halfSpaces = round % 3 ? plain : skewedHalfSpaces(random, plain);
      const answer = intersectHalfSpaces(halfSpaces);
      expect(summary(halfSpaces, answer)).toEqual(summary(halfSpaces, bruteHalfSpaces(halfSpaces)));
      met.add(`${answer.kind} ${answer.faces.length > 0}`);
    }
    expect(met.size).toBe(5);
  });

  it("has the faces that quickhull3d finds by polarity about an inner point", () => {
    // The lens is raised and lowered at random, so that some planes miss it. It still holds the origin.
    const halfSpaces = lens(random, 600).map(({ plane: [a, b, c], side }) => ({
      plane: [a, b, c + random.integer(-1e5, 1e5)],
      side,
    }));
    const poles = halfSpaces.map(({ plane: [a, b, c] }) => scaled([a, b, -1000], 1000 / c));
    const { kind, faces } = intersectHalfSpaces(halfSpaces);
    expect(kind).toBe("bounded");
    expect(faces.length).toBeLessThan(500);
    expect(ascending(faces)).toEqual(ascending([...new Set(quickhull(poles).flat())]));
  });

  it.each([
    [-1, "empty", 0],
    [0, "bounded", 0],
    [1, "bounded", 200],
  ])("of two cones with tips %i apart is %s, with %i faces", (gap, kind, count) => {
    const answer = intersectHalfSpaces(spindle(random, 200, gap));
    expect([answer.kind, answer.faces.length]).toEqual([kind, count]);
  });
});
