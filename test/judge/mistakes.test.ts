import { describe, expect, it } from "vitest";
import { builtIn, useJudge } from "../support/judge.ts";

const judge = useJudge();
const hull = builtIn("monotone-chain");
const right = hull.files.get("solutions/accepted/graham-with-objects.ts");
const solve = (body) => `export function solve(points) {\n${body}\n}`;

const MISTAKES = [
  ["a giant array", solve("return new Array(3e8).fill(0);"), "memory-limit", /256 MB/],
  [
    "a Map that grows for ever",
    solve("const m = new Map(); for (let i = 0; ; i++) m.set(i, i);"),
    "memory-limit",
    /memory/,
  ],
  ["pushing for ever", solve("const a = []; for (;;) a.push(1);"), "memory-limit", /memory/],
  ["pushing points for ever", solve("const a = []; for (;;) a.push([1, 2]);"), "memory-limit", /memory/],
  [
    "a resizable buffer",
    solve("const b = new ArrayBuffer(8, { maxByteLength: 2 ** 30 }); b.resize(2 ** 30); new Uint8Array(b).fill(1);"),
    "memory-limit",
    /memory/,
  ],
  ["many typed arrays", solve("const all = []; for (;;) all.push(new Float64Array(1e6));"), "memory-limit", /memory/],
  ["a huge BigInt power, printed", solve("console.log(7n ** 200000000n);"), "too-slow", /budget/],
  ["an endless loop", solve("for (;;) {}"), "too-slow", /sample 1.*never ends/],
  ["an endless loop that catches", solve("for (;;) try { for (;;) {} } catch {}"), "too-slow", /budget/],
  ["an endless loop at the top level", "while (true) {}\nexport function solve() {}", "too-slow", /budget/],
  ["an endless chain of promises", "export async function solve() { for (;;) await 0; }", "too-slow", /never ends/],
  [
    "a runaway regular expression",
    solve('/^(a+)+$/.test("a".repeat(60) + "b");'),
    "time-limit",
    /CPU time in one match of a regular expression/,
  ],
  ["endless recursion", solve("return [...solve(points)];"), "runtime-error", /call stack overflowed on line/],
  ["a promise that never settles", solve("return new Promise(() => {});"), "runtime-error", /never settles/],
  [
    "a top-level await that never ends",
    "await new Promise(() => {});\nexport function solve() {}",
    "runtime-error",
    /never settles/,
  ],
  ["a rejection that nothing handles", solve('Promise.reject(new Error("lost")); return [];'), "runtime-error", /lost/],
  ["an endless loop that logs", solve('for (;;) console.log("debug", points);'), "too-slow", /never ends/],
  ["a cyclic answer", solve("const a = [0]; a.push(a); return a;"), "wrong-answer", /answer\[1\] is cyclic/],
  ["a huge answer", solve("return new Array(5e6).fill(123456);"), "output-limit", /far larger/],
  [
    "an answer that doubles 30 times",
    solve("let a = [1]; for (let i = 0; i < 30; i++) a = [a, a]; return a;"),
    "output-limit",
    /far larger/,
  ],
  ["an answer whose getter loops", solve("return { get x() { for (;;) {} } };"), "too-slow", /budget/],
  ["NaN in the answer", solve("return [0, NaN];"), "wrong-answer", /answer\[1\] is NaN/],
  ["a Set for an answer", solve("return new Set([0]);"), "wrong-answer", /is a Set/],
  ["no answer", solve(""), "wrong-answer", /should be an array, but is nothing/],
  ["points in place of indices", solve("return points;"), "wrong-answer", /answer\[0\] should be an index/],
  ["a thrown string", solve('throw "oops";'), "runtime-error", /'oops', which is not an Error/],
  ["a thrown null", solve("throw null;"), "runtime-error", /null/],
  [
    "a thrown trap",
    solve("throw new Proxy({}, { getPrototypeOf() { throw 1; } });"),
    "runtime-error",
    /can't be printed/,
  ],
  ["a missing export", "function solve() { return []; }", "compile-error", /export function solve/],
  ["a syntax error", solve("return [;"), "compile-error", /./],
  ["an empty file", " \n", "compile-error", /empty/],
  [
    "importing the reference",
    'export { monotoneChain as solve } from "geojudge/reference/hulls/monotone-chain.ts";',
    "compile-error",
    /geojudge/,
  ],
  [
    "importing a file",
    'import x from "../../package.json";\nexport const solve = () => x;',
    "compile-error",
    /geojudge/,
  ],
  ["importing from Node", 'import fs from "node:fs";\nexport const solve = () => fs;', "compile-error", /geojudge/],
];

describe("ordinary mistakes", () => {
  it.each(MISTAKES)("%s", async (_, source, verdict, message) => {
    const report = await judge.judge(hull, source);
    expect(report.verdict).toMatch(verdict);
    expect(report.message).toMatch(message);
    const next = await judge.run(hull, right, {
      args: [
        [
          [0, 0],
          [1, 0],
          [0, 1],
        ],
      ],
    });
    expect(next.verdict).toBe("accepted");
  });
});

describe("errors point into the student's source", () => {
  const types = "interface Unused {\n  a: number;\n}\n\nenum Side {\n  Left,\n}\n";

  it("for a compile error", async () => {
    const report = await judge.judge(hull, `${types}export function solve() {\n  const = 1;\n}`);
    expect(report.location).toEqual({ line: 9, column: 9 });
  });

  it("for a runtime error", async () => {
    const report = await judge.judge(
      hull,
      `${types}export function solve(p: number[][]) {\n  for (;;) return p[99][0];\n}`,
    );
    expect(report).toMatchObject({ verdict: "runtime-error", location: { line: 9 } });
    expect(report.message).toContain("Cannot read properties of undefined");
  });

  it("for an error inside the library", async () => {
    const report = await judge.judge(
      hull,
      `import { orient2d } from "geojudge";\n${solve("\nreturn orient2d(points[0]);")}`,
    );
    expect(report).toMatchObject({ verdict: "runtime-error", location: { line: 4 } });
  });
});

it("allows 200,000 frames", async () => {
  const deep = `function down(n, a, b) { const [x, y] = [a + 1, b - 1]; return n === 0 ? 0 : down(n - 1, x, y) + x + y; }
    ${solve("return [down(200000, 0, 0)];")}`;
  expect(await judge.run(hull, deep, { args: [[[0, 0]]] })).toMatchObject({ verdict: "accepted", answer: [0] });
});
