import { describe, expect, it } from "vitest";
import { InvalidInput } from "../../server/model/errors.ts";
import { readSource } from "../../server/model/text/source.ts";
import { builtIn, useJudge } from "../support/judge.ts";

const judge = useJudge();
const hull = builtIn("monotone-chain");
const polygon = builtIn("point-in-convex-polygon");
const graham = hull.files.get("solutions/accepted/graham-with-objects.ts");
const fan = polygon.files.get("solutions/accepted/fan-search.ts");
const square = {
  args: [
    [
      [0, 0],
      [4, 0],
      [4, 4],
      [0, 4],
      [2, 2],
    ],
  ],
};
const triangle = {
  args: [
    [
      [0, 0],
      [4, 0],
      [0, 4],
    ],
  ],
  calls: [
    ["locate", [1, 1]],
    ["locate", [1234567, 9]],
  ],
};
const wrapped = (source, name, body) =>
  `${source.replace(new RegExp(`export (function|const) ${name}`), "$1 inner")}\n${body}`;

it("gives the same report every time, however busy the judge is", async () => {
  const random = wrapped(
    graham,
    "solve",
    "export function solve(p) { for (let i = Math.random() * 99 + (Date.now() % 7); i > 0; i--); return inner(p); }",
  );
  const alone = await judge.judge(hull, random);
  const crowded = await Promise.all([1, 2, 3].map(() => judge.judge(hull, random)));
  expect(alone.verdict).toBe("accepted");
  expect(crowded).toEqual([alone, alone, alone]);
});

it("runs samples, then small and degenerate tests, then ladders from the bottom", async () => {
  const seen = [];
  const report = await judge.judge(hull, hull.files.get("solutions/too-slow/gift-wrapping.ts"), {
    onProgress: ({ test }) => seen.push(test),
  });
  expect(seen).toEqual(report.tests);
  expect([...new Set(seen.map(({ stage }) => stage))]).toEqual(["sample", "small", "degenerate", "ladder"]);
  const rungs = seen.filter(({ stage }) => stage === "ladder").map(({ name }) => name.split("/").slice(1));
  const ladders = Map.groupBy(rungs, ([ladder]) => ladder);
  for (const own of ladders.values()) expect(own).toEqual(own.toSorted((a, b) => a[1] - b[1]));
  expect(rungs.slice(0, ladders.size).map(([ladder]) => ladder)).toEqual([...ladders.keys()]);
  expect(report.message).toMatch(/^On points in convex position your steps grow like n², and the bound is n log n\./);
});

describe("a solution may", () => {
  it.each([
    ["return a typed array", "export const solve = (p) => Int32Array.from(inner(p));"],
    ["be async", "export async function solve(p) { await null; return inner(p); }"],
    ["wreck its input", "export function solve(p) { const hull = inner(p); p[0][0] = 99; p.length = 0; return hull; }"],
    [
      "extend prototypes",
      'Array.prototype.toJSON = () => "no"; Object.prototype.failure = 1; Object.prototype.toJSON = () => 1; export const solve = inner;',
    ],
    [
      "replace globals",
      "JSON.stringify = Array.isArray = Reflect.apply = Promise.prototype.then = null; export const solve = inner;",
    ],
  ])("%s", async (_, body) => {
    expect((await judge.run(hull, wrapped(graham, "solve", body), square)).verdict).toBe("accepted");
  });

  it("log at no cost", async () => {
    const quiet = await judge.run(
      hull,
      wrapped(graham, "solve", "export function solve(p) { return inner(p); }"),
      square,
    );
    const loud = await judge.run(
      hull,
      wrapped(graham, "solve", "export function solve(p) { console.log(p, { p }); return inner(p); }"),
      square,
    );
    expect(loud.log).toContain("[ 2, 2 ]");
    expect(loud.steps).toBe(quiet.steps);
  });

  it("put building off until the first call", async () => {
    const lazy =
      "export function build(p) { let made; return { locate(q) { if (!made) { for (let i = 0; i < 99 * p.length; i++); made = inner(p); } return made.locate(q); } }; }";
    expect((await judge.judge(polygon, wrapped(fan, "build", lazy))).verdict).toBe("accepted");
  });
});

describe("a solution can't", () => {
  it("change an answer already given", async () => {
    const source =
      "export function build() { const all = []; return { locate() { all.push(all.length); return all; } }; }";
    expect((await judge.run(polygon, source, triangle)).answer).toEqual([[0], [0, 1]]);
  });

  it("see a later call's arguments", async () => {
    const source = `const seen = [];
      for (const name of Object.getOwnPropertyNames(Array.prototype).concat(Symbol.iterator)) {
        const original = Array.prototype[name];
        if (typeof original !== "function" || name === "constructor") continue;
        Array.prototype[name] = function (...args) { seen[seen.length] = this; return Reflect.apply(original, this, args); };
      }
      export const build = () => ({ locate: () => JSON.stringify([seen, Object.values(globalThis)]).includes("1234567") });`;
    expect((await judge.run(polygon, source, triangle)).answer[0]).toBe(false);
  });

  it("hide a slow build in the first call", async () => {
    const slow =
      "export function build(p) { let made; return { locate(q) { if (!made) { for (let i = 0; i < p.length ** 1.5; i++); made = inner(p); } return made.locate(q); } }; }";
    expect((await judge.judge(polygon, wrapped(fan, "build", slow))).verdict).toBe("too-slow");
  });

  it.each([
    ["an error's message", "throw new Error(JSON.stringify(p));"],
    ["an error's name", "throw Object.assign(new Error(), { name: JSON.stringify(p) });"],
    ["a thrown value", "throw p;"],
    ["the engine's own message", "undefined[JSON.stringify(p)];"],
    ["its log", "console.log(p); return [];"],
    ["its answer", "return JSON.stringify(p);"],
  ])("carry a hidden test out in %s", async (_, leak) => {
    const report = await judge.judge(
      hull,
      wrapped(graham, "solve", `export function solve(p) { if (p.length >= 128) { ${leak} } return inner(p); }`),
    );
    expect(report.failedTest).toMatch(/^(degenerate|ladder)/);
    expect(report.message.length).toBeLessThan(200);
    if (report.verdict === "runtime-error") expect(report.message).not.toMatch(/\[/);
  });
});

it.each([
  [null, /should be \{ "args"/],
  [{ args: [[]] }, /points has 0 elements, but needs at least 1/],
  [{ args: [[[0, 0.5]]] }, /points\[0\]\[1\] should be an integer, but is 0.5/],
  [{ args: [[[0, 1e8]]] }, /from -10000000 to 10000000/],
  [{ ...square, calls: [] }, /takes no "calls"/],
])("refuses the custom input %j with the validator's reason", async (input, reason) => {
  const error = await judge.run(hull, graham, input).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InvalidInput);
  expect(error.message).toMatch(reason);
});

it("reads source the same however it was saved", () => {
  const text = "// Dvorák à\nexport const solve = () => [0];\n";
  const crlf = text.replaceAll("\n", "\r\n");
  const saved = [
    Buffer.from(`\uFEFF${text}`),
    Buffer.from(crlf),
    Buffer.from(`\uFEFF${crlf}`, "utf16le"),
    Buffer.from(`\uFEFF${crlf}`, "utf16le").swap16(),
    Buffer.from(text, "utf16le"),
    Buffer.from(crlf, "latin1"),
    `\uFEFF${crlf}`,
  ];
  expect(saved.map(readSource)).toEqual(saved.map(() => text));
});

it("calls a quadratic solution too slow even where it runs out of time before steps", async () => {
  const stalling = wrapped(
    graham,
    "solve",
    `export function solve(points) {
      if (points.length > 2048) /^(a+)+$/.test("a".repeat(60) + "b");
      for (const _ of points) points.slice();
      return inner(points);
    }`,
  );
  const { verdict, message, tests } = await judge.judge(hull, stalling);
  expect([verdict, tests.at(-1).verdict]).toEqual(["too-slow", "time-limit"]);
  expect(message).toMatch(/the bound is n log n/);
});
