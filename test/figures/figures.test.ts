import fc from "fast-check";
import { expect, test } from "vitest";
import { draw } from "../../checkers/kit/figure.ts";
import { boundScale, renderPlot } from "../../server/problems/figures/plot.ts";
import { renderFigure } from "../../server/problems/figures/render.ts";

const dotsOf = (svg) => Array.from(svg.matchAll(/cx="([^"]+)" cy="([^"]+)"/g), ([, x, y]) => [Number(x), Number(y)]);

test("y points up, and both axes have one scale", () => {
  const corners = [0, 10, 0].map((x, index) => [x, index === 2 ? 10 : 0]);
  const [origin, right, above] = dotsOf(renderFigure(draw.points(corners)));
  expect(right[0] - origin[0]).toBeGreaterThan(100);
  expect(origin[1] - above[1]).toBeCloseTo(right[0] - origin[0], 0);
});

test("any marks, however degenerate, give finite pixels with every point in view", () => {
  const coordinate = fc.oneof(fc.integer({ min: -2, max: 2 }), fc.integer({ min: -1e9, max: 1e9 }));
  const positions = (dimension) =>
    fc.array(fc.array(coordinate, { minLength: dimension, maxLength: dimension }), { minLength: 1, maxLength: 6 });
  const property = fc.property(fc.oneof(positions(2), positions(3)), (points) => {
    const lines = ["segment", "arrow", "ray", "line"].map((kind) =>
      draw[kind](points[0], points.at(-1), "guide", kind),
    );
    const svg = renderFigure([...draw.points(points), ...lines, draw.polygon(points), draw.path(points)]);
    expect(svg).not.toMatch(/NaN|Infinity/);
    const [width, height] = /viewBox="0 0 (\d+) (\d+)"/.exec(svg).slice(1).map(Number);
    expect(dotsOf(svg).filter(([x, y]) => x >= 0 && x <= width && y >= 0 && y <= height)).toHaveLength(points.length);
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test("equal points share one label", () => {
  expect(renderFigure([3, 3, 9].map((x, index) => draw.point([x, 1], "input", index)))).toContain(">0, 1</text>");
});

test("labels and names stay text", () => {
  const text = '"><script>alert(1)</script>';
  expect(renderFigure([draw.point([0, 0, 0], "fault", text)], { name: text })).not.toContain("<script");
});

test.each([
  [{ kind: "point", at: [0, Number.NaN], role: "input" }, "0.at.1"],
  [{ kind: "point", at: [0, 0], role: '" onload="x' }, "0.role"],
  [{ kind: "script" }, "0.kind"],
])("a malformed mark is refused by its place", (mark, place) => {
  expect(() => renderFigure([mark])).toThrow(`at ${place}`);
});

const rung = (size) => ({ size, steps: size ** 2, referenceSteps: 3 * size, bound: size });
const CURVE = { description: "points", part: "solve", letter: "n", bound: "n", rungs: [10, 100, 1000].map(rung) };

test("a plot is logarithmic on both axes, so a square climbs twice as fast as a line", () => {
  const dots = dotsOf(renderPlot({ ...CURVE, withinBound: false }));
  const [reference, solution] = [dots.slice(0, 3), dots.slice(3)];
  const rise = (series, from) => series[from][1] - series[from + 1][1];
  expect(rise(solution, 0)).toBeCloseTo(rise(solution, 1), 0);
  expect(rise(solution, 0)).toBeCloseTo(2 * rise(reference, 0), 0);
  expect(solution[1][0] - solution[0][0]).toBeCloseTo(solution[2][0] - solution[1][0], 0);
});

test("the bound meets a slow solution at its start, and a good one at its end", () => {
  expect([false, true].map((withinBound) => boundScale({ ...CURVE, withinBound }))).toEqual([10, 1000]);
});

test("a plot shows where the budget ran out, and is empty if nothing ran", () => {
  expect(renderPlot({ ...CURVE, rungs: [], stoppedAt: rung(10) })).toContain("budget ran out");
  expect(renderPlot({ ...CURVE, rungs: [] })).toBe("");
});
