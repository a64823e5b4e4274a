import clipping from "polygon-clipping";
import { expect, it } from "vitest";
import { bruteMeasure } from "../../checkers/measures/cells.ts";
import { apart, overlapping, rods, scattered } from "../../generators/measures/boxes.ts";
import { Random, times } from "../../generators/random.ts";
import { boxOf } from "../../generators/ranges/scenes.ts";
import { unionArea } from "../../reference/measures/area.ts";
import { unionLength } from "../../reference/measures/length.ts";
import { unionPerimeter } from "../../reference/measures/perimeter.ts";
import { unionVolume } from "../../reference/measures/volume.ts";

it.each(Object.entries({ overlapping, scattered, rods, apart }))(
  "area and perimeter agree with polygon-clipping: %s",
  (name, family) => {
    for (const limit of [200, 1_000_000]) {
      const rects = family(new Random(name), 120, { d: 2, limit });
      const polygons = rects.map(([x1, y1, x2, y2]) => [[x1, x2, x2, x1].map((x, i) => [x, i < 2 ? y1 : y2])]);
      let [area, perimeter] = [0, 0];
      for (const ring of clipping.union(...polygons).flat()) {
        for (const [i, [x, y]] of ring.slice(1).entries()) {
          area += x * (y - ring[i][1]);
          perimeter += Math.abs(x - ring[i][0]) + Math.abs(y - ring[i][1]);
        }
      }
      expect([unionArea(rects), unionPerimeter(rects)]).toEqual([area, perimeter]);
    }
  },
);

it("a lattice of m strips each way has (m - 1)² holes in its perimeter", () => {
  const m = 2000;
  const side = 2 * m - 1;
  const rects = times(m, (i) => [
    [2 * i, 0, 2 * i + 1, side],
    [0, 2 * i, side, 2 * i + 1],
  ]).flat();
  expect(unionArea(rects)).toBe(side ** 2 - (m - 1) ** 2);
  expect(unionPerimeter(rects)).toBe(4 * side + 4 * (m - 1) ** 2);
});

it("one rectangle may end at the x where another, higher up, starts", () => {
  expect(
    unionPerimeter([
      [0, 0, 2, 1],
      [2, 5, 4, 6],
    ]),
  ).toBe(12);
});

it.each([1, 2, 3, 4, 5])("the volume in %i dimensions agrees with counting cells, flat boxes included", (d) => {
  const random = new Random(`volume ${d}`);
  for (let round = 0; round < 60; round++) {
    const boxes = times(1 + (round % 12), () => boxOf(d, () => [random.integer(-2, 1), random.integer(0, 2)]));
    expect(unionVolume(boxes)).toBe(bruteMeasure(boxes));
  }
});

it("the greatest measures are exact", () => {
  expect(unionLength([[-1e7, 1e7 - 1]])).toBe(19_999_999);
  expect(BigInt(unionArea([[-1e7, -1e7, 1e7 - 1, 1e7 - 1]]))).toBe(19_999_999n ** 2n);
  const halves = [
    [-1e5, -1e5, -1e5, 1e5 - 1, 1e5 - 1, 7],
    [-1e5, -1e5, 0, 1e5 - 1, 1e5 - 1, 1e5 - 1],
  ];
  expect(BigInt(unionVolume(halves))).toBe(199_999n ** 3n);
});
