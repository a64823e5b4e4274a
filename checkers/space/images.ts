// Checks and draws the images of shapes under inversion.
import type { Point3 } from "../../reference/library/types.ts";
import type { Image, Shape } from "../../reference/space/inversion.ts";
import { crossProduct, scaled } from "../../reference/space/vectors.ts";
import { isClose, showPoint, wrong } from "../kit/faults.ts";
import { draw, type Figure, type Mark, type Role } from "../kit/figure.ts";

type Plane = Shape & { kind: "plane" };

/** Half the side of the square that stands for a plane. */
const PATCH = 1.5;
/** A wrong answer may hold numbers too large to draw. */
const FARTHEST_DRAWN = 1e15;

/** With a normal of length 1, or NaN if the normal is zero. Dividing twice keeps huge and tiny normals in range. */
function normalized({ normal, offset }: Plane): Plane {
  const largest = Math.max(...normal.map(Math.abs));
  const [x, y, z] = normal.map((value) => value / largest);
  const length = Math.hypot(x, y, z);
  return { kind: "plane", normal: scaled([x, y, z], 1 / length), offset: offset / largest / length };
}

function numbersOf(image: Image): number[] {
  if (image.kind === "infinity") return [];
  if (image.kind === "point") return [...image.at];
  if (image.kind === "sphere") return [...image.centre, image.radius];
  const { normal, offset } = normalized(image);
  return [...normal, offset];
}

export function isSameImage(image: Image, expected: Image): boolean {
  if (image.kind !== expected.kind) return false;
  const [given, wanted] = [numbersOf(image), numbersOf(expected)];
  const agrees = (sign: number): boolean => wanted.every((value, at) => isClose(sign * given[at], value));
  return agrees(1) || (image.kind === "plane" && agrees(-1));
}

function describe(image: Image): string {
  const short = (value: number): number => Number(value.toPrecision(12));
  const show = (point: Point3): string => showPoint(point.map(short));
  if (image.kind === "infinity") return "infinity";
  if (image.kind === "point") return `the point ${show(image.at)}`;
  if (image.kind === "plane") return `the plane ${show(image.normal)} · p = ${short(image.offset)}`;
  return `the sphere with centre ${show(image.centre)} and radius ${short(image.radius)}`;
}

/** A square of the plane, round its point nearest the origin. */
function squareOf(plane: Plane): number[][] {
  const { normal, offset } = normalized(plane);
  const level = crossProduct(normal, Math.abs(normal[2]) > 0.9 ? [0, 1, 0] : [0, 0, 1]);
  const u = scaled(level, PATCH / Math.hypot(...level));
  const v = crossProduct(normal, u);
  return [-1, 1, 1, -1].map((along, corner) =>
    normal.map((value, axis) => offset * value + along * u[axis] + (corner < 2 ? -v[axis] : v[axis])),
  );
}

function drawImage(image: Image, role: Role, label?: string): Mark[] {
  if (image.kind === "infinity" || !numbersOf(image).every((value) => Math.abs(value) < FARTHEST_DRAWN)) return [];
  if (image.kind === "point") return [draw.point(image.at, role, label)];
  if (image.kind === "plane") return [draw.polygon(squareOf(image), role, label)];
  return [draw.circle(image.centre, Math.abs(image.radius), role, label)];
}

export function checkImages(shapes: readonly Shape[], images: readonly Image[], expected: readonly Image[]): void {
  if (images.length !== shapes.length) {
    wrong(`there should be one image for each shape, ${shapes.length} in all, but you return ${images.length}`);
  }
  const index = images.findIndex((image, at) => !isSameImage(image, expected[at]));
  if (index < 0) return;
  wrong(
    `shape ${index}, ${describe(shapes[index])}, goes to ${describe(expected[index])}, not to ${describe(images[index])}`,
    ...drawImage(images[index], "fault"),
  );
}

export const drawImages = (shapes: readonly Shape[], images: readonly Image[] = []): Figure => [
  draw.circle([0, 0, 0], 1, "guide"),
  draw.point([0, 0, 0], "guide"),
  ...shapes.flatMap((shape, index) => drawImage(shape, "input", `${index}`)),
  ...images.flatMap((image, index) => drawImage(image, "answer", `${index}′`)),
];
