// Inversion in the unit sphere sends p to p / |p|², and swaps the origin with a point at infinity.
import type { Point3 } from "../library/types.ts";
import { scaled, squaredLength } from "./vectors.ts";

/** A plane holds the points p with normal · p = offset. */
export type Shape =
  | { kind: "point"; at: Point3 }
  | { kind: "plane"; normal: Point3; offset: number }
  | { kind: "sphere"; centre: Point3; radius: number };

export type Image = Shape | { kind: "infinity" };

function invertPoint(at: Point3): Image {
  const squared = squaredLength(at);
  return squared === 0 ? { kind: "infinity" } : { kind: "point", at: scaled(at, 1 / squared) };
}

/** The plane's point nearest the origin becomes the far end of a diameter, and infinity the near end. */
function invertPlane(normal: Point3, offset: number): Image {
  if (offset === 0) return { kind: "plane", normal, offset };
  const centre = scaled(normal, 1 / (2 * offset));
  return { kind: "sphere", centre, radius: Math.sqrt(squaredLength(centre)) };
}

/** The image is a copy scaled by 1 / power, where the power of the origin is negative when it lies inside. */
function invertSphere(centre: Point3, radius: number): Image {
  const power = squaredLength(centre) - radius * radius;
  if (power === 0) return { kind: "plane", normal: centre, offset: 1 / 2 };
  return { kind: "sphere", centre: scaled(centre, 1 / power), radius: radius / Math.abs(power) };
}

/** The kind of the image is decided exactly for integers up to 10^7. */
export function invert(shape: Image): Image {
  switch (shape.kind) {
    case "infinity":
      return { kind: "point", at: [0, 0, 0] };
    case "point":
      return invertPoint(shape.at);
    case "plane":
      return invertPlane(shape.normal, shape.offset);
    case "sphere":
      return invertSphere(shape.centre, shape.radius);
  }
}
