import { describe, expect, it } from "vitest";
import { checkAnswer, validateInput } from "../../checkers/kit/apply.ts";
import { BruteMap } from "../../checkers/location/brute-map.ts";
import { validateNewSegments } from "../../checkers/location/new-segments.ts";
import { findConflict } from "../../checkers/non-crossing.ts";
import { awkwardPoints } from "../../generators/location/queries.ts";
import { Random } from "../../generators/random.ts";
import { pairs, paths } from "../../generators/sweeps/notation.ts";
import { mesh, segmentsOf } from "../../generators/sweeps/plane-graphs.ts";
import chainMethod from "../../problems/chain-method/problem.ts";
import chainPosition from "../../problems/chain-position/problem.ts";
import followSegment from "../../problems/follow-segment/problem.ts";
import kirkpatrick from "../../problems/kirkpatrick/problem.ts";
import pointLocation from "../../problems/point-location/problem.ts";
import randomOrder from "../../problems/random-order/problem.ts";
import slabLocation from "../../problems/slab-location/problem.ts";
import trapezoidUpdate from "../../problems/trapezoid-update/problem.ts";
import trapezoidalMap from "../../problems/trapezoidal-map/problem.ts";
import { graphOfSegments } from "../../reference/subdivisions/graph.ts";
import { renderFigure } from "../../server/problems/figures/render.ts";

const refuses = (problem, input, reason) =>
  expect(() => validateInput(problem, { calls: [], ...input })).toThrow(reason);
const lists = (text) => text.split(" ").map((digits) => [...digits].map(Number));

describe("validators", () => {
  it.each([
    [["0,0 4,4", "0,4 4,0"], /crosses/],
    [["0,0 4,0", "2,0 2,3"], /passes through \(2, 0\)/],
    [["0,0 4,0", "4,0 0,0"], /repeats/],
    [["1,1 1,1"], /no length/],
  ])("refuse the segments %j", (texts, reason) => {
    const segments = paths(...texts);
    for (const problem of [slabLocation, trapezoidalMap, followSegment]) refuses(problem, { segments }, reason);
    refuses(trapezoidUpdate, { calls: segments.map((segment) => ["insert", segment]) }, reason);
  });

  it("refuse a new segment exactly when the sweep finds a conflict with it", () => {
    const random = new Random("new segments");
    const verdicts = { true: 0, false: 0 };
    for (let round = 0; round < 1500; round++) {
      const segments = segmentsOf(mesh(random, 16, 0.3, 2));
      if (segments.length === 0) continue;
      const query = awkwardPoints(random, segments, 2);
      const { points, edges } = graphOfSegments([...segments, query]);
      const clashes = findConflict(points, edges) !== undefined;
      const validation = expect(() => validateNewSegments(segments, [query]));
      if (clashes) validation.toThrow(/call 0/);
      else validation.not.toThrow();
      verdicts[clashes]++;
    }
    expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(300);
  });

  it("refuse a draw above its place, and a reversed range", () => {
    refuses(randomOrder, { draws: [0, 2, 1] }, "draws[1] must be at most 1");
    refuses(chainPosition, { ranges: [[3, 2]] }, "has L above R");
  });

  it.each([
    ["a lone point", (map) => map.points.push([50, 50]), /belongs to no edge/],
    ["half an edge", (map) => map.halfEdges.pop(), /must be even/],
    ["a crossing", (map) => map.points.splice(3, 1, [5, -2]), /crosses/],
    ["a wrong next", (map) => Object.assign(map.halfEdges[0], { next: 1 }), /its next is 1/],
    ["a wrong face", (map) => Object.assign(map.halfEdges[0], { face: 9 }), /names face 9/],
    ["a missing face", (map) => map.faces.pop(), /make 4 face/],
    ["a bounded face 0", (map) => Object.assign(map.faces[0], { outer: 0 }), /must be null/],
    ["a second unbounded face", (map) => Object.assign(map.faces[1], { outer: null }), /needs an outer/],
    ["a row out of range", (map) => map.faces[1].holes.push(99), /doesn't exist/],
    ["a hole twice", (map) => map.faces[1].holes.push(map.faces[1].holes[0]), /listed already/],
    ["a missing hole", (map) => map.faces[1].holes.pop(), /No face lists/],
    ["another face's hole", (map) => map.faces[0].holes.push(map.faces[1].holes.pop()), /lies in another face/],
    [
      "a hole as a boundary",
      (map) => Object.assign(map.faces[1], { outer: map.faces[1].holes.pop() }),
      /a hole and not/,
    ],
  ])("refuse a DCEL with %s", (_, damage, reason) => {
    const map = structuredClone(pointLocation.samples[0].input);
    damage(map);
    refuses(pointLocation, map, reason);
  });

  it.each([
    ["0,0 4,0 0,4 9,9", "012", /belongs to no face/],
    ["0,0 4,0 0,4", "021", /counter-clockwise/],
    ["0,0 4,0 0,4", "012 012", /no other lists/],
    ["0,0 4,0 4,4 0,4", "0132", /crosses/],
    ["2,0 4,5 2,2 0,4", "0123", /no edge leads up from point 3/],
    ["2,5 0,0 1,0 3,1 4,1", "012 034", /no edge leads down from point 3/],
    ["4,0 0,4 3,4 5,4 8,4 4,8", "0251 0453", /leave a gap/],
  ])("refuse the subdivision %s with the faces %s", (points, faces, reason) => {
    refuses(chainMethod, { points: pairs(points), faces: lists(faces) }, reason);
  });

  it.each([
    ["0,0 0,9 9,0", "021", /0, 1 and 2 must run/],
    ["0,0 9,0 0,9 4,0", "032 312", /strictly inside/],
    ["0,0 9,0 0,9 2,2 2,2", "013 123 203", /distinct/],
    ["0,0 9,0 0,9 2,2", "031 123 203", /Triangle 0 must run/],
    ["0,0 9,0 0,9 2,2", "013 123", /gap/],
    ["0,0 9,0 0,9 2,2", "012 013 123 203", /overlap/],
    ["0,0 9,0 0,9 2,2", "012", /corner of none/],
  ])("refuse the triangulation %s with the triangles %s", (points, triangles, reason) => {
    refuses(kirkpatrick, { points: pairs(points), triangles: lists(triangles) }, reason);
  });
});

describe("checkers", () => {
  it("take the trapezoids in any order, and name a missing, repeated or false one", () => {
    const { input } = trapezoidalMap.samples[0];
    const { trapezoids } = new BruteMap(input.segments);
    const check = (answer) => () => checkAnswer(trapezoidalMap, input, answer, trapezoids);
    expect(check(trapezoids.toReversed())).not.toThrow();
    expect(check(trapezoids.slice(1))).toThrow("rightp: (0, 3) } is missing");
    expect(check([...trapezoids, trapezoids[2]])).toThrow("twice");
    expect(check(trapezoids.with(0, { ...trapezoids[0], rightp: [3, 0] }))).toThrow(/no trapezoid.*rightp: \(0, 3\)/);
  });

  it("want a walk whole and in order", () => {
    const { input } = followSegment.samples[0];
    const walk = new BruteMap(input.segments).along(input.calls[0][1]);
    const check = (answer) => () => checkAnswer(followSegment, input, [answer], [walk]);
    expect(walk).toHaveLength(4);
    expect(check(walk)).not.toThrow();
    expect(check(walk.toReversed())).toThrow("the segment starts in");
    expect(check(walk.slice(0, -1))).toThrow("your list ends");
    expect(check([...walk, walk[0]])).toThrow("ends before it enters");
  });

  it("take any triangle that holds the point, and no other", () => {
    const check = (answer) => () => checkAnswer(kirkpatrick, kirkpatrick.samples[1].input, answer, [1, 0, 0]);
    expect(check([2, 1, 0])).not.toThrow();
    expect(check([0, 0, 0])).toThrow("your triangle 0 doesn't hold");
    expect(check([1, 0, null])).toThrow("you say null");
  });
});

it("the figure of insertions follows the reference, with a grid under the map and none under the DAG", () => {
  const frames = trapezoidalMap.figures.insertions();
  const counts = frames.map(({ panels }) =>
    panels.map((marks) => marks.filter(({ kind }) => kind === "polygon").length),
  );
  expect(counts).toEqual([1, 1, 4, 4, 7, 7, 8, 8, 11].map((count) => [count, count]));
  const hasGrid = frames[8].panels.map((panel) => renderFigure(panel, { name: "Panel" }).includes('class="grid"'));
  expect(hasGrid).toEqual([true, false]);
});
