import type { Point, Segment } from "geojudge";
import { checkIntersection, drawHalfPlanes, validateLines } from "geojudge/checkers/polygons/half-planes.ts";
import { convexPolygon, MOST_CORNERS, tinyConvexPolygon } from "geojudge/generators/convex.ts";
import { squeezed } from "geojudge/generators/hostile/near-ties.ts";
import { inOrder } from "geojudge/generators/hostile/orders.ts";
import { crowdedPolygon, MOST_CROWDED } from "geojudge/generators/hulls/lopsided.ts";
import { segmentsOf } from "geojudge/generators/hulls/written.ts";
import { nearlyCollinear, nearTheLimits, onTinyGrid, pointInSquare } from "geojudge/generators/points.ts";
import { times } from "geojudge/generators/random.ts";
import { batchProblem, doublings, type Frame, type Random, shape } from "geojudge/problem";
import { cross, samePoint } from "geojudge/reference/plane.ts";
import spec from "./problem.json" with { type: "json" };
import { solve } from "./reference.ts";

const { limits } = spec;
const sizes = doublings(2 ** 5, limits.n);
const example = segmentsOf("3,0 6,0; 9,3 8,6; 0,5 1,2; 6,7 3,7; 7,-1 10,1; 3,10 0,8");

const sidesOf = (polygon: Point[]): Segment[] => polygon.map((a, i) => [a, polygon[(i + 1) % polygon.length]]);

/** n lines through pairs of different points. Each has `kept`, if that is given, in its half-plane. */
function linesThrough(n: number, pair: () => Point[], kept?: Point): { lines: Segment[] } {
  const lines: Segment[] = [];
  while (lines.length < n) {
    const [a, b] = pair();
    if (!samePoint(a, b)) lines.push(kept && cross(a, b, kept) < 0 ? [b, a] : [a, b]);
  }
  return { lines };
}

/** Some sides of a polygon, a few of them again by other points, and a few turned round. */
function someSides(random: Random, size: number): Segment[] {
  const sides = sidesOf(tinyConvexPolygon(random, size));
  return times(size, (): Segment => {
    const [a, b] = random.pick(sides);
    if (random.chance(1 / (size + 2))) return [b, a];
    return random.chance(0.7) ? [a, b] : [b, [2 * b[0] - a[0], 2 * b[1] - a[1]]];
  });
}

/** The same arrangement, stretched until its lines are as nearly parallel as integers allow. */
function squeezedLines(random: Random, lines: Segment[]): Segment[] {
  const ends = squeezed(random, lines.flat());
  return lines.map((_, at) => [ends[2 * at], ends[2 * at + 1]]);
}

/** The sides of a round polygon in order, and last a line through its middle. */
function cutInHalf(random: Random, n: number): Segment[] {
  const sides = sidesOf(convexPolygon(random, n - 1));
  const lowest = sides.reduce((best, [a], at) => (a[1] < sides[best][0][1] ? at : best), 0);
  return [...sides.slice(lowest), ...sides.slice(0, lowest), ...segmentsOf("0,0 2,1")];
}

/** The sides of many triangles round the origin, all of one shape. */
function inThreeDirections(random: Random, n: number): Segment[] {
  const sides = segmentsOf("-1,-1 2,-1; 2,-1 -1,2; -1,2 -1,-1");
  const lines = times(n, (at): Segment => {
    const [[ax, ay], [bx, by]] = sides[at % 3];
    const scale = random.integer(1, limits.coordinate / 2);
    return [
      [scale * ax, scale * ay],
      [scale * bx, scale * by],
    ];
  });
  return random.shuffle(lines);
}

const WRITTEN: Record<string, string> = {
  "one-half-plane": "0,0 0,1",
  "all-equal": "0,0 1,1; 2,2 5,5; -3,-3 0,0",
  "parallel-and-nested": "0,0 1,0; 0,2 1,2; 0,1 1,1",
  strip: "0,0 0,1; -2,1 -2,0",
  "parallel-and-apart": "0,0 1,2; 2,2 1,0",
  line: "0,0 2,1; 4,2 2,1",
  ray: "0,0 2,1; 2,1 0,0; 0,1 0,0",
  segment: "0,0 0,1; 0,1 0,0; 0,0 1,0; 1,3 0,3; 0,3 -1,2",
  point: "0,0 1,1; 1,0 0,1; 1,-1 0,2; 3,1 -2,0",
  "half-strip": "0,0 1,0; 1,2 0,2; 0,1 0,0",
  "empty-triangle": "4,0 0,0; 0,4 4,0; 0,0 0,4",
  "through-a-corner": "0,0 4,0; 4,0 0,4; 0,4 0,0; 4,-1 4,1; -1,1 1,-1",
  "far-away-corner": "-1e7,-1e7 1e7,9999999; 9999999,1e7 -1e7,-9999998; -1e7,1 -1e7,0",
  "far-away-wedge": "1e7,9999999 -1e7,-1e7; -1e7,-9999998 9999999,1e7",
  "farthest-wedge": "1e7,-9999999 -1e7,-1e7; -1e7,9999999 9999999,1e7",
  "longest-triangle": "-1e7,-1e7 1e7,-9999999; 9999999,1e7 -1e7,9999999; 0,0 0,1",
  "tip-of-a-needle": "-1e7,-1e7 9999999,9999997; 0,-1 9999999,-1e7; 1e7,-1e7 0,-1",
  "open-by-a-hair": "-1e7,-1e7 9999999,9999998; 1e7,1e7 -1e7,-9999999; -1e7,1 -1e7,0",
  "tiny-triangle": "-1e7,-1e7 1e7,9999999; 9999999,9999998 -1e7,-1e7; 9999999,0 9999999,1",
};

function merging(): Frame[] {
  const panel = (lines: Segment[]): Frame["panels"][number] => drawHalfPlanes(lines, solve(lines));
  return [
    {
      caption: "Each half of the list, numbered afresh here, gives a convex region.",
      panels: [example.slice(0, 3), example.slice(3)].map(panel),
    },
    { caption: "The answer is the intersection of those two.", panels: [panel(example)] },
  ];
}

export default batchProblem({
  args: { lines: shape.list(shape.segment(limits.coordinate), { min: 1, max: limits.n }) },
  answer: shape.record({ kind: shape.oneOf("empty", "bounded", "unbounded"), edges: shape.list(shape.index("lines")) }),
  validate: ({ lines }) => validateLines(lines),
  parameters: ({ lines }) => ({ n: lines.length }),
  check: ({ lines }, answer, expected) => checkIntersection(lines, answer, expected),
  draw: ({ lines }, answer) => drawHalfPlanes(lines, answer),
  samples: [
    { input: { lines: example }, note: "Five of the six lines carry an edge. Line 5 passes the polygon by." },
    {
      input: { lines: segmentsOf("0,6 1,3; 4,1 6,2; 8,3 10,4; 4,0 7,0") },
      note: "The region is open at the top. Lines 1 and 2 give the same half-plane, so list either. Line 3 only touches the corner.",
    },
    {
      input: { lines: segmentsOf("1,0 3,0; 7,0 5,0; 0,3 0,1; 8,1 8,3") },
      note: "The intersection is a segment. It is bounded, and both of the lines along it carry an edge.",
    },
    {
      input: { lines: segmentsOf("4,0 2,0; 2,4 4,2; 0,2 0,4") },
      note: "Any two of these half-planes overlap, but not all three.",
    },
  ],
  small: {
    grid: (random, size) => linesThrough(1 + (size >> 2), () => onTinyGrid(random, 2)),
    "round-a-point": (random, size) => linesThrough(size, () => onTinyGrid(random, 2), onTinyGrid(random, 1)[0]),
    "near-ties": (random, size) => ({ lines: squeezedLines(random, someSides(random, size)) }),
    sides: (random, size) => ({ lines: someSides(random, size) }),
  },
  degenerate: {
    ...Object.fromEntries(
      Object.entries(WRITTEN).map(([name, text]) => [
        name,
        (random: Random) => ({ lines: random.shuffle(segmentsOf(text)) }),
      ]),
    ),
    "all-through-a-point": (random) => linesThrough(60, () => [[0, 0], pointInSquare(random)]),
    "every-side-twice": (random) => ({
      lines: random.shuffle(sidesOf(convexPolygon(random, 40)).flatMap((s) => [s, s])),
    }),
    "extreme-coordinates": (random) => linesThrough(40, () => nearTheLimits(random, 2), [0, 0]),
    "nearly-parallel": (random) => linesThrough(100, () => nearlyCollinear(random, 2), [0, 0]),
  },
  ladders: {
    polygon: {
      description: "the sides of a polygon, in random order",
      largest: MOST_CORNERS,
      sizes,
      generate: (random, n) => ({ lines: random.shuffle(sidesOf(convexPolygon(random, n))) }),
    },
    bowl: {
      description: "the sides of a bowl that is open at the top, in random order",
      largest: MOST_CORNERS / 2,
      sizes,
      generate: (random, n) => {
        const lower = sidesOf(convexPolygon(random, 2 * n)).filter(([a, b]) => (b[0] - a[0] || b[1] - a[1]) > 0);
        return { lines: random.shuffle(lower) };
      },
    },
    "in-order": {
      description: "the sides of a polygon in order, and last a line that cuts it in half",
      hostile: ["order"],
      sizes,
      largest: MOST_CORNERS,
      generate: (random, n) => ({ lines: cutInHalf(random, n) }),
    },
    "steep-arc": {
      description: "nearly parallel lines whose slopes rise and then fall",
      hostile: ["spread", "order"],
      sizes: doublings(2 ** 4, MOST_CROWDED),
      largest: MOST_CROWDED,
      generate: (random, n) => ({ lines: inOrder("up-and-down", sidesOf(crowdedPolygon(random, n))) }),
    },
    parallel: {
      description: "lines in only three directions",
      hostile: ["degeneracy"],
      sizes,
      generate: (random, n) => ({ lines: inThreeDirections(random, n) }),
    },
    "through-a-point": {
      description: "lines that all pass through one point",
      hostile: ["degeneracy"],
      sizes,
      generate: (random, n) => linesThrough(n, () => [[0, 0], pointInSquare(random)], [2, 1]),
    },
  },
  figures: { merging },
});
