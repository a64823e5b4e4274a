// Inverts four points of each plane or sphere exactly, and fits a plane or a sphere through their images.
import type { Point3 } from "geojudge";
import { crossProduct, dotProduct, orthogonalTo } from "geojudge/checkers/space/determinant.ts";
import type { Image, Shape } from "geojudge/reference/space/inversion.ts";

/** The point `place` / `weight`. */
type Fraction = { place: bigint[]; weight: bigint };

const AXES = [0, 1, 2].map((axis) => [0n, 0n, 0n].with(axis, 1n));

const moved = (from: bigint[], by: bigint[], times: bigint): bigint[] =>
  from.map((value, at) => value + times * by[at]);

/** Four points that lie on no other plane or sphere. */
function pointsOn(shape: Exclude<Shape, { kind: "point" }>): Fraction[] {
  if (shape.kind === "sphere") {
    const [centre, radius] = [shape.centre.map(BigInt), BigInt(shape.radius)];
    const places = [...AXES.map((axis) => moved(centre, axis, radius)), moved(centre, AXES[0], -radius)];
    return places.map((place) => ({ place, weight: 1n }));
  }
  const normal = shape.normal.map(BigInt);
  const foot = normal.map((value) => value * BigInt(shape.offset));
  const [u] = AXES.map((axis) => crossProduct(normal, axis)).filter((along) => along.some(Boolean));
  const places = [foot, moved(foot, u, 1n), moved(foot, u, 2n), moved(foot, crossProduct(normal, u), 1n)];
  return places.map((place) => ({ place, weight: dotProduct(normal, normal) }));
}

/** (|q|², q, 1) for the point's image q, cleared of fractions. */
const rowOfImage = ({ place, weight }: Fraction): bigint[] => [
  weight * weight,
  ...place.map((value) => value * weight),
  dotProduct(place, place),
];

const divided = ([x, y, z]: readonly number[], by: number): Point3 => [x / by, y / by, z / by];

function imageOf(shape: Shape): Image {
  if (shape.kind === "point") {
    const squared = Math.hypot(...shape.at) ** 2;
    return squared === 0 ? { kind: "infinity" } : { kind: "point", at: divided(shape.at, squared) };
  }
  // The four images satisfy a|q|² + b · q + c = 0.
  const [a, bx, by, bz, c] = orthogonalTo(pointsOn(shape).map(rowOfImage));
  const b = [bx, by, bz];
  if (a === 0n) return { kind: "plane", normal: divided(b.map(Number), 1), offset: -Number(c) };
  const squaredRadius = ((dotProduct(b, b) - 4n * a * c) << 200n) / (4n * a * a);
  return {
    kind: "sphere",
    centre: divided(b.map(Number), -2 * Number(a)),
    radius: Math.sqrt(Number(squaredRadius)) / 2 ** 100,
  };
}

export const solve = (shapes: Shape[]): Image[] => shapes.map(imageOf);
