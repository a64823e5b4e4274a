import type { Point, Segment } from "geojudge";
import { distinct, inSquare, nearlyCollinear, nearTheLimits } from "geojudge/generators/points.ts";
import { times } from "geojudge/generators/random.ts";
import { flatten, stretch } from "geojudge/generators/sweeps/distortions.ts";
import { clusteredBoxes, nestedRings, slitFace, wheelsOnOneHub } from "geojudge/generators/sweeps/hostile-maps.ts";
import {
  archipelagos,
  namedMap,
  pairedStrips,
  segmentsOfMap,
  type TwoMaps,
  tartan,
  twoMaps,
} from "geojudge/generators/sweeps/maps.ts";
import { paths } from "geojudge/generators/sweeps/notation.ts";
import {
  box,
  mesh,
  nestedDiamonds,
  segmentsOf,
  tinyIslands,
  wheel,
  withRandomEdges,
} from "geojudge/generators/sweeps/plane-graphs.ts";
import { jumble, moveSegments } from "geojudge/generators/sweeps/segments.ts";
import { batchProblem, doublings, type Random, shape } from "geojudge/problem";
import { OUTSIDE } from "geojudge/reference/subdivisions/overlay.ts";
import spec from "./problem.json" with { type: "json" };
import { checkRegions, drawOverlay, layerFrames } from "./regions.ts";
import { validateMaps } from "./validate.ts";

const { limits } = spec;
const sizes = doublings(2 ** 4, limits.n);
const point = shape.point(limits.coordinate);
const name = shape.text(limits.name);
const map = shape.list(shape.record({ from: point, to: point, left: name, right: name }), { max: limits.n });

const both = (make: () => Segment[]): TwoMaps => twoMaps(make(), make());
const islands = (random: Random, size: number, side?: number): Segment[] => segmentsOf(tinyIslands(random, size, side));
const joined = (random: Random, points: Point[]): Segment[] =>
  segmentsOf(withRandomEdges(random, distinct(points), 6 * points.length));
const cutSquare = twoMaps(paths("0,0 8,0 8,6 0,6 0,0 8,6"), box(4, 1, 12, 8));

/** Few names, so that faces share them. Some would trip a key that is glued together or kept in a plain object. */
function withAwkwardNames(random: Random, size: number): TwoMaps {
  const pick = (): string => random.pick([OUTSIDE, "a", "a,a", "", "constructor"]);
  return { first: namedMap(islands(random, size, 6), pick), second: namedMap(islands(random, size, 6), pick) };
}

export default batchProblem({
  args: { first: map, second: map },
  answer: shape.list(shape.record({ first: name, second: name, area: shape.real(), holes: shape.integer(0) })),
  validate: validateMaps,
  parameters: ({ first, second }, regions) => ({ n: first.length + second.length, k: regions.length }),
  check: checkRegions,
  draw: drawOverlay,
  samples: [
    { input: cutSquare, note: "A rectangle lies across two countries. In the figure a dash stands for outside." },
    {
      input: twoMaps(paths("0,0 12,0 0,9 0,0"), paths("1,1 6,1 1,5 1,1")),
      note: "No borders meet. The second map makes a hole in A1, and the hole is a face of its own.",
    },
    {
      input: twoMaps(paths("0,0 10,0 5,3 0,0"), paths("0,0 5,7 10,0")),
      note: "The second map has no bounded face, but its borders and the first map's enclose one that is outside in both.",
    },
  ],
  small: {
    islands: (random, size) => both(() => islands(random, 3 + (size >> 1), 8)),
    meshes: (random, size) => both(() => segmentsOf(mesh(random, 4 + (size >> 2), 1, random.integer(2, 3)))),
    scattered: (random, size) =>
      twoMaps(joined(random, inSquare(random, 3 + (size >> 3), 3)), islands(random, 4 + (size >> 1), 4)),
    "shared-names": (random, size) => withAwkwardNames(random, 4 + (size >> 1)),
  },
  degenerate: {
    "one-border": () => twoMaps([], paths("0,0 0,3")),
    "one-empty-map": (random) => twoMaps(islands(random, 30), []),
    "equal-maps": (random) => {
      const segments = islands(random, 40, 16);
      return twoMaps(segments, jumble(random, segments));
    },
    "side-by-side": () => twoMaps(box(0, 0, 4, 4), box(4, 1, 8, 6)),
    "touching-from-inside": () => twoMaps(box(0, 0, 8, 8), paths("4,0 6,3 2,3 4,0")),
    "holes-that-merge": () => twoMaps([...box(0, 0, 12, 8), ...box(2, 2, 4, 6), ...box(8, 2, 10, 6)], box(4, 3, 8, 5)),
    "overlapping-grids": (random) =>
      twoMaps(segmentsOf(mesh(random, 49, 0.8, 2)), segmentsOf(mesh(random, 25, 0.8, 3))),
    nested: (random) =>
      twoMaps(segmentsOf(nestedDiamonds(random, 32)), times(8, (at) => box(-at - 1, -at - 1, at + 1, at + 1)).flat()),
    "one-hub": (random) => both(() => segmentsOf(wheel(random, random.integer(15, 25)))),
    "stretched-islands": (random) => both(() => moveSegments(islands(random, 40, 14), stretch(14))),
    "flattened-islands": (random) => both(() => moveSegments(islands(random, 40, 14), flatten(14))),
    slivers: (random) => both(() => joined(random, nearlyCollinear(random, 14))),
    "extreme-coordinates": (random) => both(() => joined(random, nearTheLimits(random, 14))),
  },
  ladders: {
    strips: { description: "long slanted strips side by side", hostile: ["spread"], sizes, generate: pairedStrips },
    archipelagos: { description: "two maps of small islands", sizes, generate: archipelagos },
    tartan: {
      description: "strips that all cross",
      hostile: ["degeneracy"],
      sizes: doublings(2 ** 4, 2 ** 8),
      largest: 2 ** 10,
      generate: tartan,
    },
    nested: {
      description: "rings inside one another, from the outermost in",
      hostile: ["order", "degeneracy"],
      sizes,
      generate: nestedRings,
    },
    hub: {
      description: "two wheels round one hub",
      hostile: ["degeneracy"],
      sizes,
      generate: wheelsOnOneHub,
    },
    slits: {
      description: "one face with many long slits, which begin from the middle outwards",
      hostile: ["order", "spread"],
      sizes,
      generate: slitFace,
    },
    cluster: {
      description: "a tight cluster of boxes with overlapping sides, in a huge frame",
      hostile: ["spread", "degeneracy"],
      sizes,
      generate: clusteredBoxes,
    },
  },
  // Dropping or moving a border spoils the names, so the faces are named afresh.
  *shrink({ first, second }) {
    const maps = [first, second].map(segmentsOfMap);
    for (const [which, segments] of maps.entries()) {
      for (let width = segments.length; width >= Math.max(1, segments.length / 32); width >>= 1) {
        for (let from = 0; from < segments.length; from += width) {
          const [one, other] = maps.with(which, segments.toSpliced(from, width));
          yield twoMaps(one, other);
        }
      }
    }
  },
  figures: { layers: () => layerFrames(cutSquare) },
});
