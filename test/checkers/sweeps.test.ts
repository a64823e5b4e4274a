import Delaunator from "delaunator";
import earcut from "earcut";
import { describe, expect, test } from "vitest";
import { checkAnswer, validateInput } from "../../checkers/kit/apply.ts";
import { findConflict } from "../../checkers/non-crossing.ts";
import { findFlaw } from "../../checkers/sweeps/monotone.ts";
import { distinct, inSquare, onTinyGrid } from "../../generators/points.ts";
import { Random, times } from "../../generators/random.ts";
import { tartan, twoMaps } from "../../generators/sweeps/maps.ts";
import { ragged } from "../../generators/sweeps/monotone-polygons.ts";
import { pairs, paths } from "../../generators/sweeps/notation.ts";
import { box, ring } from "../../generators/sweeps/plane-graphs.ts";
import weights from "../../problems/balance-weights/problem.ts";
import constrained from "../../problems/constrained-triangulation/problem.ts";
import dcel from "../../problems/dcel/problem.ts";
import greedy from "../../problems/greedy-triangulation/problem.ts";
import overlay from "../../problems/map-overlay/problem.ts";
import monotone from "../../problems/monotone-triangulation/problem.ts";
import regularize from "../../problems/regularize/problem.ts";
import segments from "../../problems/segment-intersections/problem.ts";
import { buildDcel } from "../../reference/subdivisions/dcel.ts";
import { compareYX } from "../../reference/subdivisions/graph.ts";
import { mapOverlay } from "../../reference/subdivisions/overlay.ts";

const random = new Random("sweep checkers");
const graph = (points, edges = "") => ({ points: pairs(points), edges: pairs(edges) });
const triples = (flat) => times(flat.length / 3, (at) => [...flat.slice(3 * at, 3 * at + 3)]);
const SQUARE = "0,0 4,0 4,4 0,4";

test("every family makes valid input under other seeds", () => {
  for (const problem of [segments, dcel, overlay, monotone, regularize, weights, constrained, greedy]) {
    const inputs = [
      ...Object.values(problem.small).flatMap((make) => times(24, (size) => make(random, size + 1))),
      ...Object.values(problem.degenerate).map((make) => make(random)),
      ...Object.values(problem.ladders).flatMap(({ generate, sizes }) =>
        times(6, (at) => generate(random, sizes[at % 3])),
      ),
    ];
    for (const input of inputs) expect(() => validateInput(problem, input)).not.toThrow();
  }
});

describe("validators", () => {
  const path = { ...graph("0,0 0,1 0,2", "0,1 1,2"), up: [[0], [1], []], down: [[], [0], [1]] };
  const [side, ...sides] = twoMaps(box(0, 0, 2, 2), []).first;
  const loose = (...texts) => paths(...texts).map(([from, to]) => ({ from, to, left: "outside", right: "outside" }));
  test.each([
    ["Segment 1 has no length", segments, { segments: paths("0,0 1,1 1,1") }],
    ["At most 100000 pairs", segments, { segments: Array(450).fill(paths("0,0 1,1")[0]) }],
    ["points 0 and 2 are both (0, 0)", dcel, graph("0,0 1,1 0,0")],
    ["edge 0 has no length", dcel, graph("0,0", "0,0")],
    ["edge 1 repeats edge 0", dcel, graph(SQUARE, "0,1 1,0")],
    ["edge 1 crosses edge 0", regularize, graph(SQUARE, "0,2 1,3")],
    ["edge 0 passes through point 1", regularize, graph("0,0 1,0 2,0", "0,2")],
    ["edge 1 passes through point 1", constrained, graph("0,0 1,1 2,2 5,0", "0,1 0,2")],
    ["must not all lie on one line", constrained, graph("0,0 1,1 2,2")],
    ["must be distinct", greedy, { points: pairs("1,1 1,1") }],
    ["no edge of zero length", monotone, { polygon: pairs("0,0 4,0 4,0 0,4") }],
    ["second valley", monotone, { polygon: pairs("0,0 2,1 4,0 2,4") }],
    ["second valley", monotone, { polygon: pairs("0,1 2,1 2,0 4,0 4,3 0,3") }],
    ["counter-clockwise", monotone, { polygon: pairs("0,0 0,4 4,0") }],
    ["simple", monotone, { polygon: pairs("0,0 2,1 0,2 2,3 0,4") }],
    ["must be sorted", weights, { ...path, points: pairs("0,2 0,1 0,0") }],
    ["lower end first", weights, { ...path, edges: pairs("1,0 1,2") }],
    ["no edge leads down from point 2", weights, { ...graph("0,0 0,1 0,2", "0,1"), up: [], down: [] }],
    ["up must have one list for each point", weights, { ...path, up: [[0], [1]] }],
    ["down[1] must list", weights, { ...path, down: [[], [1], [0]] }],
    ["from 1 to 4096 borders", overlay, { first: [], second: [] }],
    ["border 1 crosses second map's border 0", overlay, { first: [], second: loose("0,0 2,2", "0,2 2,0") }],
    ['the face on that side is named "outside"', overlay, { first: [{ ...side, right: "sea" }, ...sides], second: [] }],
    ['first[3].left is "B", but', overlay, { first: [...sides, { ...side, left: "B" }], second: [] }],
    ["cross at most 50000 times", overlay, tartan(random, 904)],
  ])("refuse input with: %s", (message, problem, input) => {
    expect(() => validateInput(problem, input)).toThrow(message);
  });

  test("the linear test of a monotone polygon agrees with a sweep and the shoelace formula", () => {
    const verdicts = times(2000, () => {
      const sorted = distinct(onTinyGrid(random, 6)).sort(compareYX);
      const left = sorted.filter(() => random.chance(0.5));
      const polygon = [...sorted.filter((point) => !left.includes(point)), ...left.reverse()];
      if (polygon.length < 3) return false;
      const area = ring(polygon).reduce((sum, [a, b]) => sum + a[0] * b[1] - a[1] * b[0], 0);
      const valid = area > 0 && !findConflict(polygon, ring([...polygon.keys()]));
      expect(findFlaw(polygon) === undefined).toBe(valid);
      return valid;
    });
    expect(verdicts.filter(Boolean).length).toBeGreaterThan(200);
  });
});

describe("checkers", () => {
  const framed = graph("0,0 9,0 0,9 1,1 3,1 1,3", "0,1 1,2 2,0 3,4 4,5 5,3");
  const built = buildDcel(framed.points, framed.edges);
  const [unbounded, between, inner] = built.faces;
  const lake = twoMaps(box(0, 0, 9, 9), box(1, 1, 3, 3));
  const [shore, water] = mapOverlay(lake.first, lake.second);
  const cases = {
    segments: [segments, { segments: paths("0,0 2,2", "0,2 2,0", "5,5 6,6") }, [[0, 1]]],
    dcel: [dcel, framed, built],
    overlay: [overlay, lake, [shore, water]],
    dart: [monotone, { polygon: pairs("0,0 6,3 0,6 3,3") }],
    regularize: [regularize, graph(`${SQUARE} 2,0`, "0,2")],
    weights: [weights, weights.samples[1].input],
    square: [constrained, graph(SQUARE, "0,2")],
    centred: [constrained, graph(`${SQUARE} 2,2`)],
    greedy: [greedy, { points: pairs(`${SQUARE} 8,0`) }, pairs("0,1 1,2 2,3 0,3 0,2 1,4 2,4")],
  };
  const check = (name, answer) => () => checkAnswer(cases[name][0], cases[name][1], answer, cases[name][2]);
  const withFaces = (...faces) => ({ ...built, faces });

  test.each([
    ["segments", "with itself", pairs("0,1 2,2")],
    ["segments", "0 and 2, but they share no point", pairs("0,1 2,0")],
    ["segments", "more than once", pairs("0,1 1,0")],
    ["segments", "you don't report them", []],
    ["dcel", "your next has 0 entries", { ...built, next: [] }],
    ["dcel", "your next[0] is 1", { ...built, next: built.next.with(0, 1) }],
    ["dcel", "your face[0] is 2", { ...built, face: built.face.with(0, 2) }],
    ["dcel", "should be the unbounded face", withFaces(between, unbounded, inner)],
    ["dcel", "only face 0 is unbounded", withFaces(unbounded, between, inner, { outer: null, holes: [] })],
    ["dcel", "none of that number", withFaces(unbounded, between, { outer: 12, holes: [] })],
    ["dcel", "is a hole, but you give it as the outer", withFaces(unbounded, between, { outer: 7, holes: [] })],
    ["dcel", "is an outer boundary, but", withFaces(unbounded, { outer: 0, holes: [6] }, inner)],
    ["dcel", "listed twice", withFaces(unbounded, { outer: 0, holes: [7, 9] }, inner)],
    ["dcel", "neither an outer boundary nor a hole", withFaces(unbounded, { outer: 0, holes: [] }, inner)],
    ["dcel", "you list it in face 2", withFaces(unbounded, { outer: 0, holes: [] }, { outer: 6, holes: [7] })],
    ["overlay", "has area 4 and 0 holes, but you leave it out", [shore]],
    ["overlay", "yours has area 77.000001", [{ ...shore, area: 77.000001 }, water]],
    ["overlay", "yours has area 77 and 0 holes", [{ ...shore, holes: 0 }, water]],
    ["overlay", "you leave it out", [shore, { ...water, first: "B1", second: "A1" }]],
    ["overlay", "one too many", [shore, water, water]],
    ["dart", "overlap", triples([0, 1, 2, 0, 2, 3, 0, 1, 3])],
    ["dart", "lies outside the polygon", triples([0, 1, 3, 0, 2, 3])],
    ["regularize", "your edge 1–3 crosses the given edge 0–2", pairs("1,3")],
    ["regularize", "your edge 2–0 repeats the given edge 0–2", pairs("2,0")],
    ["regularize", "passes through point 4", pairs("0,1")],
    ["regularize", "has no length", pairs("3,3")],
    ["regularize", "no edge leads down from point 1", []],
    ["regularize", "no edge leads up from point 3", pairs("0,4 4,1 1,2 0,3")],
    ["weights", "you give 1 weights", [1]],
    ["weights", "has weight 0", [1, 0, 1, 0, 1]],
    ["weights", "must be from 1 to 5", [6, 3, 3, 3, 6]],
    ["weights", "weigh 2, but those above it weigh 3", [2, 1, 1, 1, 3]],
    ["square", "the given edge 0–2 is a side of none", triples([0, 1, 3, 1, 2, 3])],
    ["centred", "point 4 (2, 2) is a corner of none", triples([0, 1, 2, 0, 2, 3])],
    ["centred", "has no area", triples([0, 4, 2])],
    ["centred", "leave a gap", triples([0, 1, 4, 1, 2, 4, 2, 3, 4])],
    ["centred", "passes through point 4", triples([0, 1, 4, 1, 2, 4, 0, 2, 3])],
    ["greedy", "more than once", pairs("0,1 1,0")],
    ["greedy", "has no length", pairs("1,1")],
    ["greedy", "passes through point 1", pairs("0,4")],
    ["greedy", "your edge 1–3 crosses edge 0–2", pairs("3,1")],
    ["greedy", "you leave out edge 0–1", []],
  ])("refuse an answer to %s with: %s", (name, message, answer) => {
    expect(check(name, answer)).toThrow(message);
  });

  test.each([
    ["segments", pairs("1,0")],
    [
      "dcel",
      {
        next: built.next,
        face: built.face.map((face) => [0, 2, 1][face]),
        faces: [
          { outer: null, holes: [3] },
          { outer: 10, holes: [] },
          { outer: 4, holes: [11] },
        ],
      },
    ],
    ["overlay", [water, { ...shore, area: 77 + 5e-8 }]],
    ["weights", [5, 2, 3, 2, 5]],
    ["square", triples([2, 1, 0, 0, 2, 3])],
  ])("accept another right answer to %s", (name, answer) => {
    expect(check(name, answer)).not.toThrow();
  });

  test("accept the triangulations of earcut and delaunator", () => {
    const polygon = ragged(random, 300);
    expect(() => checkAnswer(monotone, { polygon }, triples(earcut(polygon.flat())), [])).not.toThrow();
    const points = inSquare(random, 300);
    expect(() =>
      checkAnswer(constrained, { points, edges: [] }, triples(Delaunator.from(points).triangles), []),
    ).not.toThrow();
  });
});
