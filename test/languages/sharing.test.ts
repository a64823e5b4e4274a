// A solution's runs share an isolate only to save time: each must go exactly as it does in a fresh one.
import { describe, expect, test, vi } from "vitest";
import { compileSolution } from "../../server/languages/javascript/compiler/compile.ts";
import { Pool } from "../../server/sandbox/pool.ts";
import { builtIn, useJudge } from "../support/judge.ts";
import { referenceSource } from "../support/reference.ts";

const judge = useJudge();
const problem = builtIn("monotone-chain");
const SEEDS = ["a", "b", "c", "a"];

const taskOf = ({ input = '{"args":[[[0,0]]]}', steps = 1e6, seed = "" } = {}) => ({
  input,
  seed,
  limits: { steps, cpuMs: 60_000, memoryMb: 256, answerChars: 1000 },
  hidden: false,
  keepLogChars: 1000,
});

/** `body` logs what it can see of earlier tests, and then leaves a mark for later ones. */
const solution = (top, body) => `${top}\nexport function solve() { ${body}; return [0]; }`;

/** Runs the tasks as the judge does and in fresh isolates, expects the same of both, and counts the runs that shared one. */
async function compare(source, tasks) {
  using submission = await judge.compile(problem, source);
  using fresh = vi.spyOn(Pool.prototype, "run");
  async function runAll(options) {
    const results = [];
    for (const task of tasks) results.push({ ...(await submission.program.run({ ...task, ...options })), cpuMs: 0 });
    return results;
  }
  const results = await runAll();
  const shared = tasks.length - fresh.mock.calls.length;
  expect(results).toEqual(await runAll({ fresh: true }));
  expect(fresh).toHaveBeenCalledTimes(2 * tasks.length - shared);
  return { shared, verdicts: results.map(({ failure }) => failure?.verdict) };
}

async function sharedTests(source, steps) {
  const tasks = SEEDS.map((seed) => taskOf({ seed, steps }));
  const { shared, verdicts } = await compare(source, tasks);
  expect(verdicts).toEqual(SEEDS.map(() => undefined));
  return shared;
}

const bump = (target) => `console.log(${target}.mark); ${target}.mark = 1`;

describe("state in the module never reaches the next test, and costs no fresh isolate", () => {
  test.each([
    ["a variable", "let count = 0;", "console.log(count++)"],
    ["a var", "var count;", "console.log(count); count = 1"],
    ["an exported variable", "export let count = 0;", "console.log(count++)"],
    ["zero's sign", "let zero = 0;", "console.log(1 / zero); zero = -0"],
    ["an array", "const stack = [];", "console.log(stack.push(1))"],
    ["a nested object", "const a = { b: [{ c: 0 }] };", "console.log(a.b[0].c++)"],
    ["the order of keys", "const a = { x: 1, y: 1 };", "console.log(Object.keys(a)); delete a.x; a.x = 1"],
    ["a symbol's property", "const s = Symbol(), a = { [s]: 0 };", "console.log(a[s]++)"],
    ["a frozen object", "const a = {};", "console.log(Object.isFrozen(a)); Object.freeze(a)"],
    ["a changed prototype", "const a = {};", "console.log(a.x); Object.setPrototypeOf(a, { x: 1 })"],
    ["a function's property", "function f() {}", bump("f")],
    ["a method's property", "const a = { f() {} };", bump("a.f")],
    ["a replaced function", "function f() { return 1; }", "console.log(f()); f = () => 2"],
    ["a prototype", "class A {}", bump("A.prototype")],
    ["a static field", "class A { static n = 0; }", "console.log(A.n++)"],
    ["a private static field", "class A { static #n = 0; static f() { return A.#n++; } }", "console.log(A.f())"],
    ["a static block", "class A { static { let n = 0; A.f = () => n++; } }", "console.log(A.f())"],
    ["a private field", "class A { #n = 0; f() { return this.#n++; } } const a = new A();", "console.log(a.f())"],
    [
      "a private field put on a built-in",
      "function base(o) { return o; } class A extends base { #n; static has(o) { return #n in o; } }",
      "console.log(A.has(Math)); if (!A.has(Math)) new A(Math)",
    ],
    ["a closure", "const next = (() => { let n = 0; return () => n++; })();", "console.log(next())"],
    ["a getter's closure", "const next = { get f() { let n = 0; return () => n++; } }.f;", "console.log(next())"],
    ["a block", "let next; { let n = 0; next = () => n++; }", "console.log(next())"],
    [
      "the top level's arguments",
      "const next = () => arguments.mark++ || (arguments.mark = 1);",
      "console.log(next())",
    ],
    ["a default export", "export default class A { static n = 0; }", "console.log(A.n++)"],
    ["a private method", "class A { #f() {} g() { return this.#f; } }", bump("new A().g()")],
    ["a private static method", "class A { static #f() {} static g() { return A.#f; } }", bump("A.g()")],
    ["a dropped class", "const { f } = class A { static n = 0; static f() { return A.n++; } };", "console.log(f())"],
    [
      "a dropped prototype",
      "const f = { __proto__: { s: [] }, f() { return super.s.push(1); } }.f;",
      "console.log(f())",
    ],
    ["a quoted random", "const { [`random`]: f } = Math; const r = +{ valueOf: f };", "console.log(r)"],
    ["the stack", "", "console.log(new Error().stack)"],
    ["the top level's stack", "const { stack } = new Error();", "console.log(stack)"],
    ["a finally", "", "try { console.log(1); } finally { console.log(2); }"],
    ["an async solve", "let n = 0; async function f() { await null; console.log(n++); }", "return f().then(() => [0])"],
    ["a map", "const seen = new Map();", "console.log(seen.size); seen.set(1, 1)"],
    ["a typed array", "const a = new Int32Array(4);", "console.log(a[0]++)"],
    [
      "a generator",
      "function* g() { for (let n = 0; ; n++) yield n; } const ids = g();",
      "console.log(ids.next().value)",
    ],
    ["a regular expression", "const r = /a/;", "console.log(r.source); r.compile('b')"],
    ["a shadowed Math", "const Math = { f: [].keys }; const a = Math.f();", bump("a")],
    ["a random constant", "const r = Math.random();", "console.log(r, Math.random())"],
    ["a renamed random", "const { random: f } = Math; const r = { valueOf: f } + 0;", "console.log(r)"],
    ["steps at the top level", "const big = 1n << 6000n;", "console.log(big > 0n)"],
    ["the library's class", 'import { Heap } from "geojudge";', bump("Heap.prototype")],
    ["the library's namespace", 'import * as g from "geojudge";', bump("g")],
    ["the last match", "", "console.log(RegExp.$1, RegExp.input); /(a)/.exec('a')"],
    ["Math.random", "", "console.log(Math.random(), Math.random())"],
    ["a fraction of a step", "", "[1, 2, 3].reverse()"],
    ["resizable buffers", "", "new ArrayBuffer(0, { maxByteLength: 2e8 })"],
    ["the global names", "", "console.log(Reflect.ownKeys(globalThis).length, typeof gc)"],
    ["a promise left over", "", "Promise.resolve().then(() => console.log('late'))"],
  ])("%s", async (_, top, body) => {
    expect(await sharedTests(solution(top, body))).toBe(SEEDS.length);
  });
});

describe("a solution that changes the built-ins gets fresh isolates", () => {
  test.each([
    ["a global", "", bump("globalThis")],
    ["a prototype, at the top level", "Array.prototype.n ??= 0;", "console.log(Array.prototype.n++)"],
    ["Object.prototype", "", "console.log({}.value); Object.prototype.value = 1"],
    ["a replaced method", "", "console.log(Math.abs(-1)); Math.abs = () => 5"],
    ["a deleted method", "", "console.log(typeof Math.abs); delete Math.abs"],
    ["a wrapped constructor", "", bump("Map")],
    ["a hidden prototype", "", bump("Object.getPrototypeOf([].keys())")],
    ["a generator's prototype", "", bump("Object.getPrototypeOf(function* () {}).prototype")],
    ["the console", "", bump("console")],
    ["a built-in method's property", "", bump("Math.max")],
    ["the stack's limit", "", "console.log(Error.stackTraceLimit++)"],
  ])("%s", async (_, top, body) => {
    expect(await sharedTests(solution(top, body))).toBe(1);
  });
});

const inputs = (steps, ...sizes) => sizes.map((size) => taskOf({ steps, input: `{"args":[${size}]}` }));

test.each([
  ["throws", "null.x", "runtime-error"],
  ["leaves a rejection unhandled", "Promise.reject(new Error())", "runtime-error"],
  ["never settles", "return new Promise(() => {})", "runtime-error"],
  ["fills the memory", "for (const all = []; ; ) all.push(new Float64Array(1e6))", "memory-limit"],
])("a run that %s is done again in a fresh isolate, like the later ones", async (_, body, verdict) => {
  const source = `export function solve(n) { if (n === 2) { ${body} } return [0]; }`;
  expect(await compare(source, inputs(1e8, 1, 2, 3))).toEqual({ shared: 1, verdicts: [undefined, verdict, undefined] });
});

test.each([
  ["in a loop", "for (;;);"],
  ["in a built-in's callback", "[2, 1].sort(() => { for (;;); })"],
  [
    "while an array is joined",
    "kept[0] = { toString() { for (;;); } }; try { kept.join(); } finally { kept.length = 0; }",
  ],
  ["with promises waiting", "Promise.resolve().then(() => kept.push(1)); for (;;);"],
  ["inside the library", "for (;;) orient2d([0, 0], [1, 1], [2, 2]);"],
])("a budget that runs out %s leaves nothing for the next test", async (_, body) => {
  const source = `import { orient2d } from "geojudge"; const kept = []; let calls = 0;
    export function solve(n) { console.log(calls++, kept.length, [kept, 1].join()); if (n === 2) { ${body} } return [0]; }`;
  expect(await compare(source, inputs(1e6, 2, 1))).toEqual({ shared: 2, verdicts: ["too-slow", undefined] });
});

test("a solution may use all of its memory, though a shared isolate has less", async () => {
  const source = solution("", "new Float64Array(257 * 2 ** 17 - 2 ** 19)");
  await sharedTests(source, 1e8);
});

test("a solution that catches an error is judged in a fresh isolate", async () => {
  const source = solution("", "try { new Float64Array(255 * 2 ** 17); } catch { console.log('refused'); }");
  expect(await sharedTests(source, 1e8)).toBe(0);
});

test("a solution gets no more memory than in a fresh isolate", async () => {
  const hoard = "let h = null; for (let i = 0; i < 4.9e6; i++) h = { h, a: i, b: i, c: i, d: i }; console.log(h.a)";
  expect((await compare(solution("", hoard), [taskOf({ steps: 1e8 })])).verdicts).toEqual(["memory-limit"]);
});

test("an online problem's tests take the same steps as the reference's did in fresh isolates", async () => {
  const online = builtIn("online-hull");
  const report = await judge.judge(online, await referenceSource(online));
  expect(report.verdict).toBe("accepted");
  expect(report.tests.map(({ steps }) => steps)).toEqual(report.tests.map(({ referenceSteps }) => referenceSteps));
});

test.each([
  ["const { min, PI } = Math, EPS = 2 ** -20, ROOT = Math.sqrt(2), WAYS = [[0, 1]], BIG = BigInt(3);", true],
  ['import { Heap, SortedSet, orient2d } from "geojudge"; class A extends Heap { static N = 1; x = new Map(); }', true],
  ["class A { #x = 0; } const f = (a: number) => a; type B = number;", true],
  ["class A { #f() {} *[Symbol.iterator]() { this.#f(); } } const E = Number.EPSILON;", true],
  ["const seen = new Set();", false],
])("%s is kept loaded: %s", async (top, kept) => {
  const { code } = await compileSolution(solution(top, ""), { mode: "metered", library: true });
  expect(/\.expose\([^;]*,true\)/.test(code)).toBe(kept);
});
