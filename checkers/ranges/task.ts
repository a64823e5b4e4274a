// What the problems with points and one method that takes a box have in common.
import type { Box } from "../../reference/ranges/boxes.ts";
import type { Parameters } from "../kit/definition.ts";
import type { Figure } from "../kit/figure.ts";
import { shape } from "../kit/shape.ts";
import { checkCounts, checkReports, type Searches } from "./answers.ts";
import { drawSearches } from "./pictures.ts";

const search = {
  parameters: ({ points }: Searches): Parameters => ({ n: points.length, d: points[0].length }),
  draw({ points, calls }: Searches, results?: (number | number[])[]): Figure {
    const boxes = calls.map(([, box]): Box => box);
    return drawSearches(points, boxes, results);
  },
};

export const reporting = {
  ...search,
  callParameters: (_: unknown, found: number[]): Parameters => ({ k: found.length }),
  check: checkReports,
};

/** Reporting the points in a rectangle: all but the tests. */
export const planeReporting = (limits: { n: number; calls: number; coordinate: number }) => ({
  args: { points: shape.list(shape.point(limits.coordinate), { min: 1, max: limits.n }) },
  methods: { query: { args: [shape.rect(limits.coordinate)] as const, result: shape.list(shape.index("points")) } },
  maxCalls: limits.calls,
  ...reporting,
});

export const counting = { ...search, check: checkCounts };
