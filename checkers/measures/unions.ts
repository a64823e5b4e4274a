// Validating, checking and drawing unions of boxes.
import type { Rect } from "../../reference/library/types.ts";
import type { Box } from "../../reference/ranges/boxes.ts";
import { invalid, preview, wrong } from "../kit/faults.ts";
import { draw, type Figure } from "../kit/figure.ts";
import { shape } from "../kit/shape.ts";
import { outlineOf } from "./cells.ts";

/** The outline takes cubic time to find. */
const MOST_OUTLINED = 40;

function validateAreas(rects: readonly Box[]): void {
  const flat = rects.findIndex(([x1, y1, x2, y2]) => x1 === x2 || y1 === y2);
  if (flat >= 0) invalid(`rects[${flat}], ${preview(rects[flat])}, has no area: it needs x1 < x2 and y1 < y2.`);
}

/** Measures are integers that a double holds, so they must be exact. */
export function checkMeasure(name: string, answer: number, expected: number): void {
  if (answer === expected) return;
  const error = `${Math.abs(answer - expected)} too ${answer > expected ? "much" : "little"}`;
  wrong(`the union's ${name} is ${expected}, but you say ${answer}, which is ${error}`);
}

/** The rectangles, and with an answer the outline of their union under that answer. */
function drawRectUnion(rects: readonly Box[], name: string, answer?: number): Figure {
  if (answer === undefined || rects.length > MOST_OUTLINED) return draw.rects(rects);
  const [left, bottom] = [0, 1].map((axis) => Math.min(...rects.map((rect) => rect[axis])));
  const [right, top] = [2, 3].map((axis) => Math.max(...rects.map((rect) => rect[axis])));
  const above = top + Math.max(right - left, top - bottom) / 14;
  return [
    ...draw.rects(rects),
    ...outlineOf(rects).map(([from, to]) => draw.segment(from, to, "answer")),
    draw.text([(left + right) / 2, above], `${name} ${answer}`, "answer"),
  ];
}

interface Rects {
  rects: Rect[];
}

/** All but the tests of a problem that asks for one measure of a union of rectangles. */
export const rectUnion = (name: string, limits: { n: number; coordinate: number }) => ({
  args: { rects: shape.list(shape.rect(limits.coordinate), { min: 1, max: limits.n }) },
  answer: shape.real(),
  validate: ({ rects }: Rects): void => validateAreas(rects),
  parameters: ({ rects }: Rects): { n: number } => ({ n: rects.length }),
  check: (_: Rects, answer: number, expected: number): void => checkMeasure(name, answer, expected),
  draw: ({ rects }: Rects, answer?: number): Figure => drawRectUnion(rects, name, answer),
});
