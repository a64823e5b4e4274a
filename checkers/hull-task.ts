// The part of a definition that every problem shares whose task is the hull of a point set.
import type { Point } from "../reference/library/types.ts";
import { checkHull, drawHull } from "./hull.ts";
import type { Parameters } from "./kit/definition.ts";
import type { Figure } from "./kit/figure.ts";
import { type Shape, shape } from "./kit/shape.ts";

interface HullTask {
  args: { points: Shape<Point[]> };
  answer: Shape<number[]>;
  parameters(input: { points: Point[] }, hull: number[]): Parameters;
  check(input: { points: Point[] }, hull: number[], expected: number[]): void;
  draw(input: { points: Point[] }, hull?: number[]): Figure;
}

export function hullTask(limits: { n: number; coordinate: number }): HullTask {
  return {
    args: { points: shape.list(shape.point(limits.coordinate), { min: 1, max: limits.n }) },
    answer: shape.list(shape.index("points")),
    parameters: ({ points }, hull) => ({ n: points.length, h: hull.length }),
    check: ({ points }, hull, expected) => checkHull(points, hull, expected),
    draw: ({ points }, hull) => drawHull(points, hull),
  };
}
