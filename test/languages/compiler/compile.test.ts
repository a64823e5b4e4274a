import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { compileBundle, compileSolution } from "../../../server/languages/javascript/compiler/compile.ts";
import { CompileError } from "../../../server/model/errors.ts";
import { run, runProgram } from "../meter/run.ts";

async function refusal(source, library = true) {
  const error = await compileSolution(source, { mode: "metered", library }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(CompileError);
  return error;
}

describe("languages", () => {
  test.each([
    [
      "enums",
      "enum E { A = 2, B } const enum F { X = 'x' } export const solve = () => [E.B, E[2], F.X]",
      [3, "A", "x"],
    ],
    ["namespaces", "namespace N { export const x = 1 } export const solve = () => N.x", 1],
    ["parameter properties", "class P { constructor(public x: number) {} } export const solve = () => new P(4).x", 4],
    [
      "decorators",
      "const d = (f) => () => 7; class A { @d m() {} accessor v = 1 } export const solve = () => new A().m()",
      7,
    ],
    ["type arguments alone", "export const solve = () => new Array<number>(3).length", 3],
    ["comparisons that look like type arguments", "const a = 1, b = 2; export const solve = () => a < b > (0)", true],
    ["a conditional that looks like a return type", "const b = 2; export const solve = () => true ? (b) : c => c", 2],
    [
      "using",
      "export function solve() { const l = []; { using r = { [Symbol.dispose]: () => l.push(1) } } return l }",
      [1],
    ],
    ["what a script takes for an HTML comment", "let i = 2; 0<!--i; export const solve = () => i", 1],
    ["a default export", "export default class {}; export const then = 1, solve = () => 1", 1],
    [
      "the whole library",
      'import * as g from "geojudge"; export const solve = () => new g.Heap((a, b) => a - b, [2, 1]).pop()',
      1,
    ],
    [
      "an unused import of Node's, as editors add them",
      'import { log } from "console"; import * as vm from "node:vm"; export const solve = () => Math.log(1) + 1',
      1,
    ],
    [
      "an import below its use",
      'const s = o([0, 0], [1, 0], [0, 1]); import { orient2d as o, Point } from "geojudge"; export const solve = () => s',
      1,
    ],
  ])("%s", async (_name, source, value) => expect(await run(source)).toMatchObject({ value }));
});

describe("refusals", () => {
  test.each([
    ["const a: number = 1;\nconst é = 'é' +;", /Unexpected ";"/, 2, 16],
    ["let a;\r\nlet a;", /already been declared/, 2, 5],
    ["export function solve() {\n", /end of file/, 2, 1],
    ["type T = 1;\n\nconst r = /(/;", /Invalid regular expression/, 3, 11],
    ['\nimport fs from "node:fs"; fs', /can import only "geojudge"/, 2, 16],
    ['import { hull } from "../reference/hull.ts"; let x: number = hull', /can import only/, 1, 22],
    ['export * from "/etc/passwd"', /can import only/, 1, 15],
    ['import { Heap } from "geojudge" with { type: "text" }', /attributes/, 1, 40],
    ['import { hull } from "geojudge"', /no export named "hull"/, 1, 10],
    ['await import("geojudge")', /import\(\) is not available/, 1, 7],
    ["import.meta.url", /import.meta/, 1, 1],
    ['const fs = require("fs")', /require is not available/, 1, 12],
    ['import fs = require("fs"); fs', /require is not available/, 1, undefined],
    ["function solve() {}\nmodule.exports = { solve }", /export function solve/, 2, 1],
    ["exports.solve = (x: number) => x", /export function solve/, 1, 1],
    ['eval("1")', /eval is not available/, 1, 1],
    ['new Function("")', /Function is not available/, 1, 1],
    ["new WebAssembly.Module()", /WebAssembly is not available/, 1, 5],
    ["}); (function () {", /Unexpected "}"/, 1, 1],
  ])("%j", async (source, message, line, column) => {
    const error = await refusal(source);
    expect(error.message).toMatch(message);
    expect(error.location).toMatchObject(column ? { line, column } : { line });
  });

  test("without the library, only its types can be imported", async () => {
    for (const rest of ["export const solve = (p: Point) => p", "export const solve = (p) => p"]) {
      await compileSolution(`import { Point } from "geojudge"; ${rest}`, { mode: "metered", library: false });
    }
    expect((await refusal('import { Heap } from "geojudge"; new Heap()', false)).message).toMatch(/doesn't allow/);
    expect((await refusal('import * as g from "geojudge"; g.Heap', false)).message).toMatch(/doesn't allow/);
  });

  const doubling = Array.from({ length: 40 }, (_, i) => `A${i + 1} = \`\${A${i}}\${A${i}}\``).join();
  test.each([
    ["parentheses", `x = ${"(".repeat(100_000)}1${")".repeat(100_000)}`],
    ["blocks", `${"{".repeat(3000)}${"}".repeat(3000)}`],
    ["a long sum", `x = y${"+y".repeat(20_000)}`],
    ["a long chain", `x${".y()".repeat(20_000)}`],
    ["doubling enums", `enum E { A0 = "xxxxxxxx", ${doubling} }`],
    ["a repeated constant", `enum E { A = "${"x".repeat(100_000)}" } f(${"E.A,".repeat(20_000)})`],
  ])("%s can't exhaust the server", async (_name, source) => {
    expect((await refusal(source)).message).toMatch(/nested too deeply/);
  });

  // Which comes first, the end of the file or the compiler's memory limit, depends on how its stack grows.
  test("nested types that never close can't exhaust the server", async () => {
    expect((await refusal(`let x: ${"[".repeat(200_000)}`)).message).toMatch(/nested too deeply|end of file/);
  });

  test("more arguments than V8 takes", async () => {
    expect((await refusal(`f(${"0,".repeat(70_000)})`)).message).toMatch(/Too many arguments/);
  });
});

describe("locations", () => {
  const map = { version: 3, sources: ["x"], names: [], mappings: "AAyBA;AACA;AACA;AACA;AACA" };
  const comment = `//# sourceMappingURL=data:application/json;base64,${btoa(JSON.stringify(map))}`;

  test.each([
    ["metered", ": any"],
    ["profiled", ": any"],
    ["metered", ""],
    ["bare", ""],
  ])("a %s stack maps to the source (annotation %j)", async (mode, type) => {
    const { stack, program } = await run(
      `import { Heap } from "geojudge";\n\nexport function solve(a${type}) {\n  for (;;) new Heap(() => [...[1], a.missing], [1, 2]);\n}\n${comment}`,
      { mode },
    );
    const frames = [...stack.matchAll(/solution\.js:(\d+):(\d+)/g)].map(([, line, column]) =>
      program.locate(+line, +column),
    );
    expect(frames).toEqual([{ line: 4, column: 38 }, undefined, undefined, { line: 4, column: 12 }]);
  });
});

describe("the predicates", () => {
  const source = `import { inCircle, orient2d, orient3d } from "geojudge";
    export const solve = (e) => [
      orient2d([0.1, 0.1], [0.2, 0.2], [0.3, 0.3 + e]),
      orient3d([0.1, 0.1, 0.1], [0.2, 0.2, 0.7], [0.3, 0.3, 0.4], [0.7, 0.7 + e, 0.9]),
      inCircle([0.1, 0.1], [0.7, 0.1], [0.7, 0.3], [0.1, 0.3 + e]),
    ];`;
  const stdin = { contents: source, resolveDir: import.meta.dirname };
  const bundle = buildSync({ stdin, bundle: true, write: false, format: "esm" }).outputFiles[0].text;

  test("cost two steps on every input, in a submission and in a reference, and nothing to load", async () => {
    expect(await run(source, { args: [0] })).toMatchObject({ value: [0, 0, 0], steps: 7 });
    expect(await run(source, { args: [5] })).toMatchObject({ steps: 7 });
    expect(await runProgram(compileBundle(bundle, "metered"), { args: [0] })).toMatchObject({
      value: [0, 0, 0],
      steps: 7,
    });
  });

  test("are metered like any code when a submission brings its own copy, comments and all", async () => {
    expect((await run(bundle, { args: [0] })).steps).toBeGreaterThan(100);
  });
});
