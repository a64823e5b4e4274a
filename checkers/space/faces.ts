// Checks and draws the faces of a hull in space, given as cycles of indices.
import { orient3d } from "../../reference/library/predicates.ts";
import type { Point3, Triangle } from "../../reference/library/types.ts";
import { collinear } from "../../reference/space/vectors.ts";
import type { Parameters } from "../kit/definition.ts";
import { preview, showPoint, wrong } from "../kit/faults.ts";
import { draw, type Figure, type Mark, type Role } from "../kit/figure.ts";
import { type Shape, shape } from "../kit/shape.ts";
import { firstCopies } from "./choice.ts";

type Cycle = readonly number[];
type Input = { points: readonly Point3[] };

/** The same for every choice of first corner. */
function keyOf(face: Cycle): string {
  const start = face.reduce((least, corner, at) => (corner < face[least] ? at : least), 0);
  return [...face.slice(start), ...face.slice(0, start)].join();
}

export function drawFace(points: readonly Point3[], face: Cycle, role: Role): Mark {
  const corners = face.map((index) => points[index]);
  return draw.polygon(corners, role);
}

/** Says why a cycle is none of the hull's faces. All but `given` name equal points by their first copy. */
function refuseFace(points: readonly Point3[], given: Cycle, face: Cycle, hull: readonly Cycle[]): never {
  const name = (index: number): string => `point ${index} ${showPoint(points[index])}`;
  const refuse = (what: string, ...culprits: number[]): never =>
    wrong(
      `your face ${preview(given)} ${what}`,
      drawFace(points, face, "fault"),
      ...culprits.map((index) => draw.point(points[index], "fault")),
    );
  if (face.length < 3) wrong(`your face ${preview(given)} has fewer than three corners`);
  const corners = new Set<number>();
  for (const [at, corner] of face.entries()) {
    if (corners.has(corner)) refuse(`visits ${name(given[at])} twice`, corner);
    corners.add(corner);
  }
  const [a, b] = [points[face[0]], points[face[1]]];
  const third = face.find((index) => !collinear(a, b, points[index])) ?? refuse("has no area: it lies on one line");
  const sides = points.map((point) => orient3d(a, b, points[third], point));
  const astray = given.find((index) => sides[index] !== 0);
  if (astray !== undefined) refuse(`is not flat: ${name(astray)} is off the plane of the corners before it`, astray);
  const [outside, inside] = [sides.indexOf(1), sides.indexOf(-1)];
  if (outside >= 0 && inside >= 0) {
    refuse(`cuts through the hull: ${name(outside)} and ${name(inside)} lie on opposite sides of it`, outside, inside);
  }

  const whole = hull.find((other) => other.every((index) => sides[index] === 0)) ?? [];
  const strict = new Set(whole);
  const extra = face.findIndex((index) => !strict.has(index));
  if (extra >= 0) refuse(`lists ${name(given[extra])}, which is no strict corner of the hull`, face[extra]);
  const missing = whole.find((index) => !corners.has(index));
  if (missing !== undefined) refuse(`is only part of a face: ${name(missing)} is a corner in the same plane`, missing);
  if (keyOf(face.toReversed()) === keyOf(whole)) refuse("runs clockwise when seen from outside");
  return refuse("has the right corners, but not in their order round the face");
}

/** Accepts the faces in any order, each from any corner, by any index of equal points. */
export function checkFaces(points: readonly Point3[], faces: readonly Cycle[], expected: readonly Cycle[]): void {
  const first = firstCopies(points.map(String));
  const plain = (face: Cycle): number[] => face.map((index) => first[index]);
  const hull = expected.map(plain);
  const wanted = new Map(hull.map((face) => [keyOf(face), face]));
  const seen = new Set<string>();
  for (const face of faces) {
    const key = keyOf(plain(face));
    if (!wanted.has(key)) refuseFace(points, face, plain(face), hull);
    if (seen.has(key)) wrong(`you list the face ${preview(face)} twice`, drawFace(points, face, "fault"));
    seen.add(key);
  }
  for (const [key, face] of wanted) {
    if (!seen.has(key)) wrong(`your hull lacks the face ${preview(face)}`, drawFace(points, face, "fault"));
  }
}

export function drawFaces(points: readonly Point3[], faces: readonly Cycle[] = []): Figure {
  const corners = new Set(faces.flat());
  return [
    ...faces.filter((face) => face.length > 0).map((face) => drawFace(points, face, "answer")),
    ...points.map((point, index) => draw.point(point, corners.has(index) ? "answer" : "input", index)),
  ];
}

/** What the problems share whose answer is the faces of a hull. */
export const facesTask = {
  parameters: ({ points }: Input, faces: readonly Cycle[]): Parameters => ({ n: points.length, F: faces.length }),
  check: ({ points }: Input, faces: readonly Cycle[], hull: readonly Cycle[]): void => checkFaces(points, faces, hull),
  draw: ({ points }: Input, faces?: readonly Cycle[]): Figure => drawFaces(points, faces),
};

/** The signature of those whose faces are all triangles. */
export function triangleShapes(limits: { n: number; coordinate: number }): {
  args: { points: Shape<Point3[]> };
  answer: Shape<Triangle[]>;
} {
  const corner = shape.index("points");
  return {
    args: { points: shape.list(shape.point3(limits.coordinate), { min: 4, max: limits.n }) },
    answer: shape.list(shape.tuple(corner, corner, corner)),
  };
}
