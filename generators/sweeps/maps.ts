// Maps: borders that don't cross, with the names of the faces on their two sides.
import type { Point, Segment } from "../../reference/library/types.ts";
import { buildDcel, twin, UNBOUNDED } from "../../reference/subdivisions/dcel.ts";
import { graphOfSegments } from "../../reference/subdivisions/graph.ts";
import { type Border, OUTSIDE } from "../../reference/subdivisions/overlay.ts";
import { LIMIT } from "../points.ts";
import { type Random, times } from "../random.ts";
import { box, ring } from "./plane-graphs.ts";
import { jumble } from "./segments.ts";

export interface TwoMaps {
  first: Border[];
  second: Border[];
}

export const segmentsOfMap = (map: readonly Border[]): Segment[] => map.map(({ from, to }) => [from, to]);

/** The map whose bounded faces, numbered from 1, have the names that `nameOf` gives. */
export function namedMap(segments: readonly Segment[], nameOf: (face: number) => string): Border[] {
  const { points, edges } = graphOfSegments(segments);
  const { face, faces } = buildDcel(points, edges);
  const names = faces.map((_, at) => (at === UNBOUNDED ? OUTSIDE : nameOf(at)));
  return segments.map(([from, to], edge) => ({
    from,
    to,
    left: names[face[2 * edge]],
    right: names[face[twin(2 * edge)]],
  }));
}

/** The first map's faces are A1, A2 and so on, and the second's B1, B2 and so on. */
export const twoMaps = (first: readonly Segment[], second: readonly Segment[]): TwoMaps => ({
  first: namedMap(first, (face) => `A${face}`),
  second: namedMap(second, (face) => `B${face}`),
});

/** n / 8 long slanted strips in each map. Each strip overlaps one of the other map, so k grows like n. */
export function pairedStrips(random: Random, n: number): TwoMaps {
  const step = Math.floor(LIMIT / n);
  const strips = (shift: number): Segment[] =>
    times(n / 8, (at) => {
      const [from, to] = [-1, 1].map((sign) => sign * (2 * random.integer(2.5e6, 3e6) + shift));
      const offsets = [0, 0, 2, 2].map((bank) => step * (4 * at + bank + shift) - LIMIT / 4);
      return ring(
        [from, to, to, from].map((along, corner): Point => [along - offsets[corner], along + offsets[corner]]),
      );
    }).flat();
  return twoMaps(jumble(random, strips(0)), jumble(random, strips(1)));
}

/** n / 8 horizontal strips, and n / 8 vertical ones that cross them all, so k grows like n². */
export function tartan(random: Random, n: number): TwoMaps {
  const step = Math.floor((4 * LIMIT) / n);
  const bands = (): number[][] =>
    times(n / 8, (at) => [2 * at, 2 * at + 1].map((line) => step * line + random.integer(1, step) - LIMIT / 2));
  const rows = bands().flatMap(([low, high]) => box(-LIMIT, low, LIMIT, high));
  const columns = bands().flatMap(([low, high]) => box(low, -LIMIT, high, LIMIT));
  return twoMaps(jumble(random, rows), jumble(random, columns));
}

/** In each map, n / 6 triangles, one to a cell. The second map's grid is half a cell further right. */
export function archipelagos(random: Random, n: number): TwoMaps {
  const count = Math.floor(n / 6);
  const width = Math.ceil(Math.sqrt(count));
  const quarter = Math.floor(LIMIT / (4 * width + 2));
  const islands = (shift: number): Segment[] =>
    times(count, (at) => {
      const [x, y] = [4 * (at % width) + shift, 4 * Math.floor(at / width)];
      const inQuarter = (step: number): number => quarter * step + random.integer(1, quarter);
      return ring([0, 3, 1].map((across, corner): Point => [inQuarter(x + across), inQuarter(corner < 2 ? y : y + 3)]));
    }).flat();
  return twoMaps(jumble(random, islands(0)), jumble(random, islands(2)));
}
