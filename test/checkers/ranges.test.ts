// The validators and checkers of the problems on ranges and measures, as the judge runs them.
import { describe, expect, it } from "vitest";
import { tuples } from "../../generators/ranges/notation.ts";
import { builtIn, useJudge } from "../support/judge.ts";

const judge = useJudge();
const problems = new Map();

function problem(id) {
  if (!problems.has(id)) problems.set(id, builtIn(id));
  return problems.get(id);
}

async function ask(id, operation, ...values) {
  const { code } = (await judge.suite(problem(id))).generator;
  const texts = values.map((value) => JSON.stringify(value));
  return operation === "check" ? code.check(...texts) : code.call(operation, ...texts);
}

const online = (argument, ...calls) => ({ args: [argument], calls });
const batch = (text) => ({ args: [tuples(text)] });

it.each([
  ["range-1d", online([1], ["query", 3, 2]), "call 0, query(3, 2): low is above high"],
  ["range-1d", online([]), "at least 1"],
  ["range-1d", online([10_000_001]), "from -10000000 to 10000000"],
  ["kd-tree", online([[0, 0]], ["query", [0, 3, 1, 2]]), "low end above its high end"],
  ["kd-tree-d", online(tuples("0,0")), "at least 3"],
  ["kd-tree-d", online(tuples("0,0,0,0,0,0")), "at most 5"],
  ["kd-tree-d", online(tuples("0,0,0 0,0,0,0")), "points[1] has 4 coordinates"],
  ["kd-tree-d", online(tuples("0,0,0,0"), ["query", [0, 0, 0, 1, 1, 1]]), "needs 8 numbers, not 6"],
  ["kd-tree-d", online(tuples("0,0,0"), ["query", [0, 0, 2, 1, 1, 1]]), "on axis 2"],
  ["range-tree", online(tuples("0,0,0"), ["count", [0, 0, 2, 1, 1, 1]]), "low end above its high end"],
  ["segment-tree", online(0), "from 1 to"],
  ["segment-tree", online(4, ["count", 4]), "from 0 to 3"],
  ["segment-tree", online(4, ["count", -1]), "from 0 to 3"],
  ["segment-tree", online(4, ["insert", [-1, 2]]), "from 0 to 4"],
  ["segment-tree", online(4, ["insert", [1, 5]]), "from 0 to 4"],
  ["segment-tree", online(4, ["insert", [0, 3]], ["delete", [0, 2]]), "[0, 2) is not in the tree"],
  ["segment-tree", online(4, ["insert", [0, 3]], ["delete", [0, 3]], ["delete", [0, 3]]), "call 2"],
  ["interval-union", batch("3,2"), "low end above its high end"],
  ["rectangle-union-area", batch("0,0,1,1 2,0,2,5"), "rects[1], [2, 0, 2, 5], has no area"],
  ["rectangle-union-perimeter", batch("0,1,4,1"), "has no area"],
  ["box-union-volume", batch("0,0,0,1,1,100001"), "from -100000 to 100000"],
])("%s refuses the input %j", async (id, input, reason) => {
  expect(await ask(id, "validate", input)).toMatchObject({ valid: false, message: expect.stringContaining(reason) });
});

const CASES = {
  "range-1d": [online([5, 1, 5, 9], ["query", 2, 5]), [[0, 2]]],
  "kd-tree": [online(tuples("1,1 2,2 2,2 5,5"), ["query", [1, 0, 3, 3]]), [[0, 1, 2]]],
  "layered-range-tree": [online(tuples("1,1 2,2 5,5"), ["count", [1, 0, 3, 3]]), [2]],
  "segment-tree": [online(8, ["insert", [1, 4]], ["count", 1]), [tuples("1,2 2,4"), 1]],
  "rectangle-union-area": [batch("0,0,2,2 1,1,3,3"), 7],
};

const check = (id, answer, expected = CASES[id][1]) => ask(id, "check", CASES[id][0], answer, expected);

describe("checkers", () => {
  it.each([
    ["range-1d", [[2, 0]]],
    ["kd-tree", [[2, 0, 1]]],
    ["segment-tree", [tuples("2,4 1,2"), 1]],
  ])("%s accepts any order", async (id, answer) => {
    expect(await check(id, answer)).toEqual({ verdict: "right" });
  });

  it.each([
    ["range-1d", [[0]], "the value 5 at index 2 lies on the border of the closed range"],
    ["range-1d", [[5, 5]], "an index from 0 to 3"],
    ["kd-tree", [[0, 1]], "point 2 (2, 2) lies in the range, but you leave it out"],
    ["kd-tree", [[0, 1, 1]], "point 1 (2, 2) is reported twice"],
    ["kd-tree", [[0, 1, 2, 3]], "point 3 (5, 5) lies outside the range"],
    ["layered-range-tree", [3], "you count 3, but the range holds 2 points"],
    ["segment-tree", [tuples("1,4"), 1], "[1, 4) is not a node of the tree"],
    ["segment-tree", [tuples("9,-3"), 1], "[9, -3) is not a node of the tree"],
    ["segment-tree", [tuples("0,4"), 1], "[0, 4) is not inside the interval"],
    ["segment-tree", [tuples("1,2 2,3 3,4"), 1], "[2, 3) is too low: its parent [2, 4)"],
    ["segment-tree", [tuples("1,2 2,4 1,2"), 1], "[1, 2) is listed twice"],
    ["segment-tree", [tuples("2,4"), 1], "[1, 2) is a canonical node, but you leave it out"],
    ["segment-tree", [tuples("1,2 2,4"), 0], "you count 0, but the count is 1"],
    ["rectangle-union-area", 8, "area is 7, but you say 8, which is 1 too much"],
    ["rectangle-union-area", 7 - 1e-12, "too little"],
  ])("%s refuses %j", async (id, answer, reason) => {
    expect(await check(id, answer)).toMatchObject({ verdict: "wrong", message: expect.stringContaining(reason) });
  });

  it.each([
    ["kd-tree", [[0, 1]]],
    ["layered-range-tree", [1]],
    ["segment-tree", [tuples("1,2"), 1]],
  ])("%s blames a reference that the right answer beats", async (id, expected) => {
    await expect(check(id, CASES[id][1], expected)).rejects.toThrow("The checker blames the reference");
  });
});

describe("work put off from build to the first call", () => {
  const submit = (path) => judge.judge(problem("range-1d"), problem("range-1d").files.get(`solutions/${path}`));

  it("is accepted when it fits the bound of build", async () => {
    expect((await submit("accepted/builds-on-first-call.js")).verdict).toBe("accepted");
  });

  it("is refused, and blamed on build, when it doesn't", async () => {
    const { verdict, curves } = await submit("too-slow/slow-build-on-first-call.ts");
    expect(verdict).toBe("too-slow");
    expect(new Set(curves.filter(({ withinBound }) => !withinBound).map(({ part }) => part))).toEqual(
      new Set(["build"]),
    );
  });
});
