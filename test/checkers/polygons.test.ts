import { describe, expect, test } from "vitest";
import { checkAnswer, validateInput } from "../../checkers/kit/apply.ts";
import { checkCrossings } from "../../checkers/polygons/crossings.ts";
import { checkIntersection } from "../../checkers/polygons/half-planes.ts";
import { writtenPair } from "../../generators/hulls/polygon-pairs.ts";
import { pointsOf, segmentsOf } from "../../generators/hulls/written.ts";
import intersection from "../../problems/convex-intersection/problem.ts";
import net from "../../problems/graham-scan/problem.ts";
import halfPlanes from "../../problems/half-plane-intersection/problem.ts";
import meeting from "../../problems/line-and-convex-polygon/problem.ts";
import twoHulls from "../../problems/merge-two-hulls/problem.ts";
import growing from "../../problems/online-hull/problem.ts";
import orientation from "../../problems/orientation/problem.ts";
import polygonHull from "../../problems/polygon-hull/problem.ts";
import { convexIntersection } from "../../reference/polygons/convex-intersection.ts";

const SQUARE = "0,0 4,0 4,4 0,4";
const square = pointsOf(SQUARE);
const asking = (polygon, text) => ({ polygon, calls: [["meet", pointsOf(text)]] });

test.each([
  ["first polygon must be strictly convex", twoHulls, writtenPair("0,0 2,0 4,0 0,4", SQUARE)],
  ["second polygon must be strictly convex", intersection, writtenPair(SQUARE, "0,0 0,4 4,0")],
  ["winds round 2 times", intersection, writtenPair(SQUARE, "0,3 8,3 1,8 4,0 7,8")],
  ["must be simple", polygonHull, { polygon: pointsOf("0,0 2,2 2,0 0,2") }],
  ["must be strictly convex", meeting, asking(square.toReversed(), "0,0 1,1")],
  ["call 0, meet([[1, 1], [1, 1]]): A line needs two different points", meeting, asking(square, "1,1 1,1")],
  ["both of line 1 are (2, 2)", halfPlanes, { lines: segmentsOf("0,0 1,0; 2,2 2,2") }],
])("a validator says: %s", (reason, problem, input) => {
  expect(() => validateInput(problem, input)).toThrow(reason);
});

test.each([
  ["one answer for each triple", orientation, { triples: [pointsOf("0,0 1,0 1,1")] }, [], ["left"]],
  ['you say "right", but it is "left"', orientation, { triples: [pointsOf("0,0 1,0 1,1")] }, ["right"], ["left"]],
  ["too short", net, { points: square }, 15.9999999, 16],
  ["longer than it need be", net, { points: square }, 16.0000001, 16],
  ["there is no point 8", twoHulls, writtenPair(SQUARE, SQUARE), [0, 1, 2, 8], [0, 1, 2, 3]],
  ["in your hull twice", twoHulls, writtenPair(SQUARE, SQUARE), [0, 4, 1, 2, 3], [0, 1, 2, 3]],
  ["you say 0, but the hull now has 1 strict corner", growing, { calls: [["add", [0, 0]]] }, [0], [1]],
  [
    "the line touches only corner 0, but it runs along edge 0",
    meeting,
    asking(square, "0,0 1,0"),
    [{ kind: "corner", corner: 0 }],
    [{ kind: "edge", edge: 0 }],
  ],
])("a checker says: %s", (reason, problem, input, answer, expected) => {
  expect(() => checkAnswer(problem, input, answer, expected)).toThrow(reason);
});

describe("the corners of an intersection", () => {
  // They are (2, 0), (4, 0), (4, 4) and (2, 4). Edges 0 and 4 lie on one line, and so do 2 and 6.
  const pair = writtenPair(SQUARE, "2,0 6,0 6,4 2,4");
  const check = (text: string, input = pair) =>
    checkCrossings(input, text ? pointsOf(text) : [], convexIntersection(input.first, input.second));

  test.each(["7,0 0,1 1,2 2,7", "1,6 7,6 4,7 1,4"])("may be %s", (text) => {
    expect(() => check(text)).not.toThrow();
  });

  test.each([
    ["7,0 0,8", "there is no edge 8"],
    ["7,0 0,4", "[0, 4] names no point"],
    ["1,1", "[1, 1] names no point"],
    ["3,0 0,1 1,2 2,3", "[3, 0] at (0, 0) lies outside the second polygon"],
    ["7,0 4,5", "at (6, 0) lies outside the first polygon"],
    ["7,0 0,1 4,1 1,2 2,7", "[4, 1] at (4, 0) is the same point as an earlier corner"],
    ["7,0 0,1 1,2", "at (2, 4) is a corner of the intersection, but you leave it out"],
    ["", "you leave it out"],
    ["2,7 1,2 0,1 7,0", "clockwise"],
    ["7,0 1,2 0,1 2,7", "[1, 2] at (4, 4) doesn't come next after [7, 0]"],
  ])("may not be %s", (text, reason) => {
    expect(() => check(text)).toThrow(reason);
  });

  test("are told apart when they are closer than doubles can say", () => {
    // The needle's tip is 10^-7 inside edge 0, and its two sides cross that edge less than 10^-14 apart.
    const needle = writtenPair("-1e7,-1e7 9999999,9999997 -1e7,1e7", "0,-1 9999999,-1e7 1e7,-1e7");
    expect(() => check("3,5 3,0 5,0", needle)).not.toThrow();
    expect(() => check("3,5 3,0", needle)).toThrow("you leave it out");
  });

  test("blame the reference for a corner that it lacks", () => {
    expect(() => checkCrossings(pair, [[0, 1]], [])).toThrow(expect.objectContaining({ blames: "reference" }));
  });
});

describe("the edges of an intersection of half-planes", () => {
  // Lines 0 and 1 are equal, and line 3 only touches the corner.
  const lines = segmentsOf("0,0 2,0; 5,0 8,0; 0,1 0,0; -1,1 1,-1");
  const check = (edges: number[], kind = "unbounded") =>
    checkIntersection(lines, { kind, edges }, { kind: "unbounded", edges: [2, 0] });

  test("may come in any order, by any of equal lines", () => {
    expect(() => check([1, 2])).not.toThrow();
  });

  test.each([
    [[0, 2], 'you say "bounded", but the intersection is unbounded', "bounded"],
    [[0, 2, 3], "line 3, (-1, 1) → (1, -1), carries no edge", undefined],
    [[0, 1, 2], "the same half-plane as line 0", undefined],
    [[0, 2, 2], "is in your list twice", undefined],
    [[1], "line 2, (0, 1) → (0, 0), carries an edge, but you leave it out", undefined],
  ])("may not be %j", (edges, reason, kind) => {
    expect(() => check(edges, kind)).toThrow(reason);
  });
});
