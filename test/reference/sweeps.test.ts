import polygonClipping from "polygon-clipping";
import { describe, expect, test } from "vitest";
import { Random, times } from "../../generators/random.ts";
import { flatten, stretch } from "../../generators/sweeps/distortions.ts";
import { segmentsOfMap, tartan, twoMaps } from "../../generators/sweeps/maps.ts";
import { ragged } from "../../generators/sweeps/monotone-polygons.ts";
import { ring } from "../../generators/sweeps/plane-graphs.ts";
import {
  almostThroughOnePoint,
  crossedBundle,
  hatching,
  moveSegments,
  onGrid,
  throughOnePoint,
} from "../../generators/sweeps/segments.ts";
import { solve as bruteOverlay } from "../../problems/map-overlay/brute.ts";
import overlayProblem from "../../problems/map-overlay/problem.ts";
import { solve as brutePairs } from "../../problems/segment-intersections/brute.ts";
import segmentProblem from "../../problems/segment-intersections/problem.ts";
import { mapOverlay } from "../../reference/subdivisions/overlay.ts";
import { compareRational } from "../../reference/sweeps/rational-point.ts";
import { segmentIntersections } from "../../reference/sweeps/segment-intersections.ts";
import { sweepSegments, upwards } from "../../reference/sweeps/segment-sweep.ts";

const random = new Random("sweeps");
const stopsOf = (segments) => [...sweepSegments(segments.map(upwards))];
const canonical = (pairs) => pairs.map((pair) => `${Math.min(...pair)} ${Math.max(...pair)}`).sort();

describe("the segment sweep", () => {
  test("finds what testing every pair finds, on degenerate input too long for verify", () => {
    const inputs = [
      ...Object.values(segmentProblem.degenerate).flatMap((make) => times(2, () => make(random).segments)),
      ...[stretch(6), flatten(6)].flatMap((move) => times(20, () => moveSegments(onGrid(random, 25, 6), move))),
      hatching(random, 256),
      crossedBundle(random, 64),
    ];
    for (const segments of inputs) {
      expect(canonical(segmentIntersections(segments)).join()).toBe(canonical(brutePairs(segments)).join());
    }
  });

  test("stops once where many segments cross at a point that no double holds", () => {
    const crossings = stopsOf(throughOnePoint(random, 30)).filter(({ point }) => point.exact);
    expect(crossings.map(({ arriving }) => arriving.length)).toEqual([30]);
    expect(crossings[0].leaving).toEqual(crossings[0].arriving.toReversed());
  });

  test("orders crossings that are equal as doubles", () => {
    const points = stopsOf(almostThroughOnePoint(random, 32)).map(({ point }) => point);
    expect(new Set(points.map(({ near }) => near.join())).size).toBeLessThan(points.length - 100);
    const fractions = points.map(({ near, exact }) => exact ?? [BigInt(near[0]), BigInt(near[1]), 1n]);
    for (let at = 1; at < points.length; at++) {
      const [[x, y, w], [u, v, t]] = [fractions[at - 1], fractions[at]];
      expect(y * t < v * w || (y * t === v * w && x * t < u * w)).toBe(true);
      expect(compareRational(points[at], points[at - 1])).toBeGreaterThan(0);
    }
  });

  test("handles O(n + k) segments at its stops", () => {
    for (const segments of [crossedBundle(random, 64), onGrid(random, 60, 4), hatching(random, 64)]) {
      const handled = stopsOf(segments).reduce((sum, { arriving }) => sum + arriving.length, 0);
      expect(handled).toBeLessThanOrEqual(segments.length + 2 * brutePairs(segments).length);
    }
  });
});

describe("the overlay", () => {
  test("agrees with the brute force on degenerate maps too long for verify", () => {
    // The brute force's common denominator grows with every crossing that has one of its own.
    const { slivers, "one-hub": hub, "extreme-coordinates": extreme, ...others } = overlayProblem.degenerate;
    const few = ({ first, second }) => twoMaps(segmentsOfMap(first).slice(0, 7), segmentsOfMap(second).slice(0, 7));
    const inputs = [
      ...Object.values(others).map((make) => make(random)),
      ...[slivers, hub, extreme].flatMap((make) => times(3, () => few(make(random)))),
    ];
    for (const maps of inputs) {
      const [regions, expected] = [mapOverlay, bruteOverlay].map((solve) => solve(maps.first, maps.second));
      expect(() => overlayProblem.check(maps, regions, expected)).not.toThrow();
    }
  });

  test("has the pieces and areas that polygon-clipping finds", () => {
    const areaOf = (corners) => ring(corners).reduce((sum, [a, b]) => sum + (a[0] * b[1] - a[1] * b[0]) / 2, 0);
    for (let round = 0; round < 20; round++) {
      const one = ragged(random, 20, 10_000, 1000);
      const other = ragged(random, 20, 10_000, 1000).map(([x, y]) => [9501 - y, 9503 + x]);
      const { first, second } = twoMaps(ring(one), ring(other));
      const regions = mapOverlay(first, second);
      for (const [name, clip] of [
        ["B1", polygonClipping.intersection],
        ["outside", polygonClipping.difference],
      ]) {
        const ours = regions
          .filter((region) => region.first === "A1" && region.second === name)
          .map(({ area }) => area);
        const theirs = clip([one], [other]).map((rings) => rings.reduce((sum, corners) => sum + areaOf(corners), 0));
        expect(ours.sort((a, b) => a - b)).toEqual(theirs.sort((a, b) => a - b).map((area) => expect.closeTo(area, 4)));
      }
    }
  });

  test("of m strips across m strips has 4m² + 1 faces", () => {
    const { first, second } = tartan(random, 80);
    expect(mapOverlay(first, second)).toHaveLength(4 * 10 ** 2 + 1);
  });
});
