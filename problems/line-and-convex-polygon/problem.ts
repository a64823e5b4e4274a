import type { Point, Segment } from "geojudge";
import { validateStrictlyConvex } from "geojudge/checkers/convex.ts";
import { convexPolygon, fromAnyCorner, MOST_CORNERS, tinyConvexPolygon } from "geojudge/generators/convex.ts";
import { squeezed } from "geojudge/generators/hostile/near-ties.ts";
import { crowdedPolygon, MOST_CROWDED, transposed } from "geojudge/generators/hulls/lopsided.ts";
import { pointsOf, segmentsOf } from "geojudge/generators/hulls/written.ts";
import { nearTheLimits, pointInSquare } from "geojudge/generators/points.ts";
import { times } from "geojudge/generators/random.ts";
import {
  doublings,
  draw,
  eachCall,
  type Figure,
  type Frame,
  invalid,
  type Ladder,
  onlineProblem,
  type Random,
  shape,
  showPoint,
  wrong,
} from "geojudge/problem";
import { samePoint } from "geojudge/reference/plane.ts";
import { buildHierarchy } from "geojudge/reference/polygons/hierarchy.ts";
import type { Meeting } from "geojudge/reference/polygons/line-and-convex.ts";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;
const index = shape.index("polygon");

interface Input {
  polygon: Point[];
  calls: ["meet", Segment][];
}

/** Leaves out the pairs of equal points, which name no line. */
const asking = (polygon: Point[], lines: Segment[]): Input => ({
  polygon,
  calls: lines.filter(([a, b]) => !samePoint(a, b)).map((line) => ["meet", line]),
});

const allLinesThrough = (points: Point[]): Segment[] => points.flatMap((a) => points.map((b): Segment => [a, b]));
const grid = (side: number): Point[] => times(side * side, (i) => [i % side, Math.floor(i / side)]);

const clamp = (value: number): number => Math.max(-limits.coordinate, Math.min(limits.coordinate, value));

/** Along an edge, tangent at a corner, or through a corner and one close by; then perhaps moved by one unit. */
function grazing(random: Random, polygon: Point[]): Segment {
  const i = random.integer(0, polygon.length - 1);
  const [a, b, c] = times(3, (step) => polygon[(i + step) % polygon.length]);
  const other = random.pick<Point>([a, c, polygon[(i + 4) % polygon.length], [b[0] + c[0] - a[0], b[1] + c[1] - a[1]]]);
  const [dx, dy] = random.chance(0.5) ? [0, 0] : pointInSquare(random, 1);
  const [from, to] = random.shuffle([b, other]).map(([x, y]): Point => [clamp(x + dx), clamp(y + dy)]);
  return [from, to];
}

const ladder = (description: string, line: (random: Random, polygon: Point[]) => Segment): Ladder<Input> => ({
  description,
  sizes: doublings(2 ** 6, limits.n),
  largest: MOST_CORNERS / 2,
  generate(random, n) {
    const polygon = convexPolygon(random, n, limits.coordinate / 2);
    const lines = times((n * limits.calls) / limits.n, () => line(random, polygon));
    return asking(polygon, lines);
  },
});

/** Half of the lines graze the polygon, and half pass through two of its corners. */
const crowded = (slope: string, turn: (polygon: Point[]) => Point[]): Ladder<Input> => ({
  description: `lines that graze or cut a polygon with all corners but one crowded on a ${slope} arc`,
  hostile: ["spread", "order", "degeneracy"],
  sizes: doublings(2 ** 4, MOST_CROWDED),
  largest: MOST_CROWDED,
  generate(random, n) {
    const polygon = turn(crowdedPolygon(random, n));
    const diagonal = (): Segment => {
      const from = random.integer(0, n - 1);
      return [polygon[from], polygon[(from + random.integer(1, n - 1)) % n]];
    };
    return asking(
      polygon,
      times(n, (call) => (call % 2 === 0 ? grazing(random, polygon) : diagonal())),
    );
  },
});

/** Different meetings have different words. */
function inWords(meeting: Meeting): string {
  if (meeting.kind === "nothing") return "misses the polygon";
  if (meeting.kind === "corner") return `touches only corner ${meeting.corner}`;
  if (meeting.kind === "edge") return `runs along edge ${meeting.edge}`;
  return `enters by edge ${meeting.enters} and leaves by edge ${meeting.leaves}`;
}

function drawMeeting(polygon: Point[], meeting: Meeting): Figure {
  if (meeting.kind === "nothing") return [];
  if (meeting.kind === "corner") return [draw.point(polygon[meeting.corner], "answer")];
  const edges = meeting.kind === "edge" ? [meeting.edge] : [meeting.enters, meeting.leaves];
  return edges.map((edge) => draw.segment(polygon[edge], polygon[(edge + 1) % polygon.length], "answer"));
}

function descent(): Frame[] {
  const polygon = pointsOf("8,2 7,6 5,8 1,9 -3,8 -6,6 -8,2 -8,-2 -6,-5 -2,-7 3,-6 6,-3");
  const [a, b] = pointsOf("-8,-9 8,-9");
  let chords = buildHierarchy(polygon);
  return times(3, (level) => {
    const inner = chords.map(({ from }) => polygon[from]);
    const nearest = inner.reduce((p, q) => (q[1] < p[1] ? q : p));
    chords = chords.flatMap((chord) => chord.halves ?? [chord]);
    const marks = [
      draw.polygon(polygon, "guide"),
      draw.polygon(inner),
      draw.line(a, b, "query"),
      ...draw.points(polygon),
    ];
    return {
      caption: `Level ${level} has ${inner.length} corners. The nearest to the line is corner ${polygon.indexOf(nearest)}.`,
      panels: [[...marks, draw.point(nearest, "answer")]],
    };
  });
}

export default onlineProblem({
  args: { polygon: shape.list(shape.point(limits.coordinate), { min: 3, max: limits.n }) },
  methods: {
    meet: {
      args: [shape.segment(limits.coordinate)],
      result: shape.variant("kind", {
        nothing: {},
        corner: { corner: index },
        edge: { edge: index },
        chord: { enters: index, leaves: index },
      }),
    },
  },
  maxCalls: limits.calls,
  validate({ polygon, calls }) {
    validateStrictlyConvex(polygon);
    eachCall(calls, ([, [a, b]]) => {
      if (samePoint(a, b)) invalid(`A line needs two different points, but both are ${showPoint(a)}.`);
    });
  },
  parameters: ({ polygon }) => ({ n: polygon.length }),
  check: ({ calls }, meetings, expected) =>
    eachCall(calls, ([, [a, b]], i) => {
      const [said, right] = [meetings[i], expected[i]].map(inWords);
      if (said !== right) wrong(`you say that the line ${said}, but it ${right}`, draw.line(a, b, "fault"));
    }),
  draw: ({ polygon, calls }, meetings = []) => [
    draw.polygon(polygon),
    ...calls.flatMap(([, [a, b]], i) => [draw.line(a, b, "guide"), draw.arrow(a, b, "query", `call ${i}`)]),
    ...draw.points(polygon),
    ...meetings.flatMap((meeting) => drawMeeting(polygon, meeting)),
  ],
  samples: [
    {
      input: asking(pointsOf("0,2 3,0 9,2 8,6 2,7"), segmentsOf("-4,4 -1,4; 12,2 11,7; 8,7 5,7")),
      note: "The first line enters by edge 4, from corner 4 to corner 0, and leaves by edge 2. The second misses, and the third touches corner 4.",
    },
    {
      input: asking(pointsOf("0,0 4,0 4,4 0,4"), segmentsOf("9,0 6,0; -3,-3 -1,-1")),
      note: "The first line runs along edge 0, against its direction. The second passes through corners 0 and 2, which count for the edges that start there.",
    },
  ],
  small: {
    grid: (random, size) => {
      const side = random.integer(2, 4 + (size >> 1));
      const point = (): Point => [random.integer(-1, side + 1), random.integer(-1, side + 1)];
      const lines = times(size, (): Segment => [point(), point()]);
      return asking(tinyConvexPolygon(random, size, side), lines);
    },
    "near-ties": (random, size) => {
      const polygon = tinyConvexPolygon(random, size, 4);
      const points = squeezed(random, [...polygon, ...grid(5)]);
      const lines = times(2 * size, (): Segment => [random.pick(points), random.pick(points)]);
      return asking(points.slice(0, polygon.length), lines);
    },
    grazing: (random, size) => {
      const polygon = convexPolygon(random, 2 + size, 30);
      const lines = times(2 * size, () => grazing(random, polygon));
      return asking(polygon, lines);
    },
  },
  degenerate: {
    "no-calls": (random) => asking(convexPolygon(random, 5), []),
    "smallest-triangle": () => asking(pointsOf("0,0 1,0 0,1"), allLinesThrough(grid(3))),
    "parallel-edges": (random) =>
      asking(fromAnyCorner(random, pointsOf("1,0 2,0 3,1 3,2 2,3 1,3 0,2 0,1")), allLinesThrough(grid(4))),
    "edges-and-diagonals": (random) => {
      const polygon = convexPolygon(random, 23);
      return asking(polygon, allLinesThrough(polygon));
    },
    "one-long-edge": (random) => {
      const polygon = fromAnyCorner(
        random,
        times(100, (i): Point => [i, i * i]),
      );
      const lines = times(400, () => grazing(random, polygon));
      return asking(polygon, lines);
    },
    "extreme-coordinates": (random) =>
      asking(pointsOf("-1e7,-1e7 1e7,-1e7 9999998,1e7 -1e7,9999999"), allLinesThrough(nearTheLimits(random, 20))),
    sliver: () => {
      const polygon = pointsOf("-1e7,-1e7 1e7,9999999 9999999,9999999");
      return asking(polygon, allLinesThrough([...polygon, ...pointsOf("9999999,9999998 -9999999,-1e7 0,0 1e7,1e7")]));
    },
  },
  ladders: {
    anywhere: ladder("lines anywhere", (random) => [pointInSquare(random), pointInSquare(random)]),
    grazing: { ...ladder("lines that graze the polygon", grazing), hostile: ["degeneracy"] },
    "steep-arc": crowded("steep", (polygon) => polygon),
    "flat-arc": crowded("flat", transposed),
  },
  figures: { descent },
});
