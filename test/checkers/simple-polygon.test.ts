import { expect, test } from "vitest";
import { Fault } from "../../checkers/kit/faults.ts";
import { validateSimplePolygon } from "../../checkers/simple-polygon.ts";
import { pointsOf } from "../../generators/hulls/written.ts";
import { onTinyGrid } from "../../generators/points.ts";
import { Random } from "../../generators/random.ts";
import type { Point } from "../../reference/library/types.ts";
import { cross, onSegment, segmentsMeet } from "../../reference/plane.ts";

function isSimpleByAllPairs(polygon: Point[]) {
  const n = polygon.length;
  const at = (i: number) => polygon[i % n];
  for (let i = 0; i < n; i++) {
    if (onSegment(at(i + 2), at(i), at(i + 1)) || onSegment(at(i), at(i + 1), at(i + 2))) return false;
    for (let j = i + 2; j < i + n - 1; j++) if (segmentsMeet(at(i), at(i + 1), at(j), at(j + 1))) return false;
  }
  return polygon.reduce((area, p, i) => area + cross(at(0), p, at(i + 1)), 0) > 0;
}

function passes(polygon: Point[]) {
  try {
    validateSimplePolygon(polygon);
    return true;
  } catch (error) {
    if (Fault.is(error)) return false;
    throw error;
  }
}

test("agrees with a test of all pairs of edges", () => {
  const random = new Random("simple polygons");
  const polygons = Array.from({ length: 6000 }, () => onTinyGrid(random, random.integer(3, 7)));
  expect(polygons.filter((polygon) => passes(polygon) !== isSimpleByAllPairs(polygon))).toEqual([]);
  expect(polygons.filter(isSimpleByAllPairs).length).toBeGreaterThan(500);
});

test.each([
  ["0,0 1,0", "at least 3 vertices"],
  ["0,0 2,0 1,1 2,2 0,2 1,1", "points 2 and 5 are both (1, 1)"],
  ["0,0 2,2 2,0 0,2", "the edge from vertex 2 to 3 crosses the edge from vertex 0 to 1"],
  ["0,0 4,0 4,4 2,0 0,4", "the edge from vertex 0 to 1 passes through vertex 3 (2, 0)"],
  ["0,0 1,1 2,2", "passes through vertex 1 (1, 1)"],
  ["0,0 0,1 1,0", "runs clockwise"],
])("refuses %s", (text, reason) => {
  expect(() => validateSimplePolygon(pointsOf(text))).toThrow(reason);
});
