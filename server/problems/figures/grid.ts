import { element, type Pixel, pathThrough, textAt } from "./markup.ts";
import type { Viewport } from "./viewport.ts";

const MIN_CELL = 16;
const DIGIT_WIDTH = 7;

/** The least of 1, 2, 5, 10, 20, … times a power of ten that is at least `least`. */
function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => power * factor >= least) ?? 10);
}

function multiples(step: number, from: number, to: number): number[] {
  const first = Math.ceil(from / step);
  const count = Math.min(100, Math.floor(to / step) - first + 1);
  return [...new Set(Array.from({ length: count }, (_, index) => (first + index) * step))];
}

function showTick(value: number, step: number): string {
  const tidy = (number: number): string => String(Number(number.toPrecision(15))).replace("-", "−");
  if (value === 0) return "0";
  if (step >= 1e9) return value.toExponential().replace("+", "").replace("-", "−");
  if (step >= 1e5) return `${tidy(value / 1e6)}M`;
  return step >= 1e3 ? `${tidy(value / 1e3)}k` : tidy(value);
}

/** A faint grid with the axes and a few numbers; a number line for a flat figure. */
export function drawGrid(viewport: Viewport): string {
  const { width, height, scale, isFlat } = viewport;
  const [left, top] = viewport.toPosition([0, 0]);
  const [right, bottom] = viewport.toPosition([width, height]);
  // Coordinates are mostly integers, so cells are split only in figures smaller than a unit or so.
  const cell = Math.max(roundStep(MIN_CELL / scale), scale < width ? 1 : 0);
  const digits = Math.max(...multiples(cell, left, right).map((x) => showTick(x, cell).length), 1);
  const room = Math.max(34, digits * DIGIT_WIDTH + 14);
  const step = cell * ([1, 2, 5, 10].find((n) => n * cell * scale >= room && roundStep(n * cell) === n * cell) ?? 10);

  const column = (x: number): number => viewport.toPixel([x, 0])[0];
  const row = (y: number): number => viewport.toPixel([0, y])[1];
  const line = (...ends: Pixel[]): string => pathThrough(ends);
  const vertical = (x: number): string => line([column(x), 0], [column(x), height]);
  const horizontal = (y: number): string => line([0, row(y)], [width, row(y)]);

  const lines = multiples(cell, left, right).map(vertical);
  const axes = left < 0 && right > 0 ? [vertical(0)] : [];
  const numbers = multiples(step, left, right)
    .filter((x) => column(x) > room / 2 && column(x) < width - room / 2)
    .map((x) => textAt([column(x), height - 5], showTick(x, step), { "text-anchor": "middle" }));
  if (isFlat) {
    axes.push(line([0, height / 2], [width, height / 2]));
  } else {
    lines.push(...multiples(cell, bottom, top).map(horizontal));
    if (bottom < 0 && top > 0) axes.push(horizontal(0));
    for (const y of multiples(step, bottom, top)) {
      if (row(y) > 10 && row(y) < height - 20) numbers.push(textAt([4, row(y) + 4], showTick(y, step)));
    }
  }
  return (
    element("path", { class: "grid", d: lines.join("") }) +
    element("path", { class: "axis", d: axes.join("") }) +
    element("g", { class: "ticks" }, numbers.join(""))
  );
}
