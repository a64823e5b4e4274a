// Tests share an isolate only as a shortcut: each must go exactly as it does in a fresh one.
import { describe, expect, test } from "vitest";
import { attempt } from "../../server/judge/attempt.ts";
import { Series } from "../../server/judge/series.ts";
import { builtIn, useJudge } from "../support/judge.ts";
import { referenceSource } from "../support/reference.ts";

const judge = useJudge();
const problem = builtIn("monotone-chain");
const INPUT = { input: '{"args":[[[0,0]]]}', expected: "[0]", budget: 1e6, hidden: false, keepLogChars: 1000 };
const SEEDS = ["a", "b", "c", "a"];

/** `body` logs what it can see of earlier tests, and then leaves a mark for later ones. */
const solution = (top, body) => `${top}\nexport function solve() { ${body}; return [0]; }`;

const essence = ({ verdict, message, execution: { steps, log } }) => ({ verdict, message, steps, log });

/** Checks a series against fresh isolates, with a batch and without, and counts the tests that a shared isolate decided. */
async function sharedTests(source, conditions = INPUT) {
  const contender = await judge.contender(problem, source);
  const tests = SEEDS.map((seed) => ({ ...conditions, seed }));
  const fresh = [];
  for (const each of tests) fresh.push(essence(await attempt(contender, each)));
  expect(fresh.map(({ verdict }) => verdict)).toEqual(SEEDS.map(() => "accepted"));
  async function count(inBatch) {
    using series = new Series(contender);
    const passed = inBatch ? await series.attemptBatch(tests) : [];
    const results = [...passed];
    for (const each of tests.slice(passed.length)) results.push(await series.attempt(each));
    expect(results.map(essence)).toEqual(fresh);
    return inBatch ? passed.length : results.filter(({ execution }) => "reusable" in execution).length;
  }
  return { singly: await count(false), batched: await count(true) };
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
    expect(await sharedTests(solution(top, body))).toEqual({ singly: SEEDS.length, batched: SEEDS.length });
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
    expect(await sharedTests(solution(top, body))).toEqual({ singly: 1, batched: 0 });
  });
});

describe("a batch", () => {
  const inputs = (...sizes) => sizes.map((size) => ({ ...INPUT, seed: "", budget: 1e8, input: `{"args":[${size}]}` }));
  const seriesOf = async (source) => new Series(await judge.contender(problem, source));

  test.each([
    ["throws", "null.x"],
    ["spends its budget", "for (;;);"],
    ["leaves a rejection unhandled", "Promise.reject(new Error())"],
    ["never settles", "return new Promise(() => {})"],
    ["fills the memory", "for (const all = []; ; ) all.push(new Float64Array(1e6))"],
  ])("counts for nothing if a test in it %s, and the next test still shares an isolate", async (_, body) => {
    using series = await seriesOf(`export function solve(n) { if (n === 2) { ${body} } return [0]; }`);
    expect(await series.attemptBatch(inputs(1, 2, 3))).toEqual([]);
    expect((await series.attempt(inputs(1)[0])).execution.reusable).toBe(true);
  });

  test("ends before the first answer that the checker refuses", async () => {
    using series = await seriesOf("export const solve = () => [0];");
    const [same, right] = [INPUT, { ...INPUT, expected: "[ 0]" }];
    const wrong = { ...INPUT, input: '{"args":[[[0,0],[1,1]]]}', expected: "[0,1]" };
    const passes = async (...tests) => (await series.attemptBatch(tests.map((each) => ({ ...each, seed: "" })))).length;
    expect([await passes(right, same, right), await passes(same, right, same, wrong, right)]).toEqual([3, 3]);
    expect(await passes(wrong, same)).toBe(0);
  });

  test("ends early when it has taken many steps", async () => {
    using series = await seriesOf("export function solve(n) { while (n--); return [0]; }");
    expect((await series.attemptBatch(inputs(3e6, 3e6, 1))).map(({ execution }) => execution.steps)).toEqual([
      3_000_001, 3_000_001,
    ]);
  });

  test("shows a solution nothing of the harness, though it changes built-ins and puts them back", async () => {
    using series = await seriesOf(`const { defineProperty } = Object, { prototype } = Array, { values } = prototype;
      export function solve(n) {
        if (n === 1) {
          for (const key of [0, 1, 2, 3]) defineProperty(prototype, key, { configurable: true, set: console.log });
          prototype[Symbol.iterator] = function () { console.log("iterated"); return values.call(this); };
        }
        if (n === 3) {
          for (let key = 0; key < 4; key++) delete prototype[key];
          prototype.length = 0;
          prototype[Symbol.iterator] = values;
        }
        return [0];
      }`);
    expect((await series.attemptBatch(inputs(1, 2, 3))).map(({ execution }) => execution.log)).toEqual(["", "", ""]);
  });

  test("leaves no state behind in a module that took hold of a changed built-in", async () => {
    using series = await seriesOf(`const { abs } = Math; let dirty = false;
      export function solve(n) {
        let calls = 0;
        if (n === 1) { Math.abs = Object.assign(() => ++calls, { abs }); dirty = true; }
        if (n === 2) Math.abs = abs.abs;
        if (n === 3) console.log(abs(-7));
        return [0];
      }`);
    expect(await series.attemptBatch(inputs(1, 2))).toHaveLength(2);
    expect((await series.attempt(inputs(3)[0])).execution.log).toBe("7\n");
  });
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
  const contender = await judge.contender(
    problem,
    `import { orient2d } from "geojudge"; const kept = []; let calls = 0;
    export function solve(n) { console.log(calls++, kept.length, [kept, 1].join()); if (n === 2) { ${body} } return [0]; }`,
  );
  using series = new Series(contender);
  const [spending, next] = [2, 1].map((n) => ({ ...INPUT, seed: "", input: `{"args":[${n}]}` }));
  const results = [await series.attempt(spending), await series.attempt(next)];
  const fresh = [await attempt(contender, spending), await attempt(contender, next)];
  expect(results.map(essence)).toEqual(fresh.map(essence));
  expect(results.map(({ verdict, execution }) => [verdict, execution.reusable])).toEqual([
    ["too-slow", true],
    ["accepted", true],
  ]);
});

test("a solution may use all of its memory, though a shared isolate has less", async () => {
  const source = solution("", "new Float64Array(257 * 2 ** 17 - 2 ** 19)");
  await sharedTests(source, { ...INPUT, budget: 1e8 });
});

test("a solution that catches an error is judged in a fresh isolate", async () => {
  const source = solution("", "try { new Float64Array(255 * 2 ** 17); } catch { console.log('refused'); }");
  expect(await sharedTests(source, { ...INPUT, budget: 1e8 })).toEqual({ singly: 0, batched: 0 });
});

test("a solution gets no more memory than in a fresh isolate", async () => {
  const hoard = "let h = null; for (let i = 0; i < 4.9e6; i++) h = { h, a: i, b: i, c: i, d: i }; console.log(h.a)";
  using series = new Series(await judge.contender(problem, solution("", hoard)));
  expect((await series.attempt({ ...INPUT, budget: 1e8, seed: "" })).verdict).toBe("memory-limit");
});

test("an online problem's tests take the same steps as the reference's did in fresh isolates", async () => {
  const online = builtIn("online-hull");
  const report = await judge.judge(online, await referenceSource(online));
  expect(report.verdict).toBe("accepted");
  expect(report.tests.map(({ steps }) => steps)).toEqual(report.tests.map(({ referenceSteps }) => referenceSteps));
});

test("a failure on a later test is a fresh isolate's", async () => {
  const contender = await judge.contender(problem, "export const solve = (points) => points[1] ? points[2][0] : [0];");
  using series = new Series(contender);
  expect((await series.attempt({ ...INPUT, seed: "" })).execution.reusable).toBe(true);
  const two = { ...INPUT, seed: "", input: '{"args":[[[0,0],[1,1]]]}' };
  expect(essence(await series.attempt(two))).toEqual(essence(await attempt(contender, two)));
  expect(await series.attempt({ ...INPUT, seed: "" })).toMatchObject({ verdict: "accepted" });
});

test.each([
  ["in its module", "let calls = 0;", "calls++"],
  ["in a global", "", "(globalThis.calls = (globalThis.calls ?? -1) + 1)"],
])("a checker's state %s doesn't reach the next check", async (_, top, earlierCalls) => {
  const lazy = `import inner from "./inner.ts"; ${top}
    export default { ...inner, check(...args) { if (${earlierCalls} === 0) inner.check(...args); } };`;
  const files = new Map(problem.files).set("inner.ts", problem.files.get("problem.ts")).set("problem.ts", lazy);
  const contender = await judge.contender({ ...problem, files }, solution("", ""));
  using batched = new Series(contender);
  const [right, wrong] = [{ expected: "[ 0]" }, { input: '{"args":[[[0,0],[1,1]]]}', expected: "[0,1]" }];
  const passed = await batched.attemptBatch([right, wrong].map((each) => ({ ...INPUT, ...each, seed: "" })));
  expect(passed.length).toBeLessThan(2);
  using series = new Series(contender);
  const verdictOn = async (input, expected) => (await series.attempt({ ...INPUT, input, expected, seed: "" })).verdict;
  // The space keeps the answer from passing as the reference's own text.
  for (const _ of SEEDS) expect(await verdictOn(INPUT.input, "[ 0]")).toBe("accepted");
  expect(await verdictOn('{"args":[[[0,0],[1,1]]]}', "[0,1]")).toBe("wrong-answer");
});

test("a checker that throws what can't be shown accepts nothing", async () => {
  const broken = `import inner from "./inner.ts"; export default { ...inner, check() { throw Object.create(null); } };`;
  const files = new Map(problem.files).set("inner.ts", problem.files.get("problem.ts")).set("problem.ts", broken);
  using series = new Series(await judge.contender({ ...problem, files }, solution("", "")));
  const wrong = { ...INPUT, seed: "", input: '{"args":[[[0,0],[1,1]]]}', expected: "[0,1]" };
  await expect(series.attempt(wrong)).rejects.toThrow("Cannot convert object to primitive value");
});

test.each([
  ["const { min, PI } = Math, EPS = 2 ** -20, ROOT = Math.sqrt(2), WAYS = [[0, 1]], BIG = BigInt(3);", true],
  ['import { Heap, SortedSet, orient2d } from "geojudge"; class A extends Heap { static N = 1; x = new Map(); }', true],
  ["class A { #x = 0; } const f = (a: number) => a; type B = number;", true],
  ["class A { #f() {} *[Symbol.iterator]() { this.#f(); } } const E = Number.EPSILON;", true],
  ["const seen = new Set();", false],
])("%s is kept loaded: %s", async (top, kept) => {
  const { program } = await judge.contender(problem, solution(top, ""));
  expect(/\.expose\([^;]*,true\)/.test(program.code)).toBe(kept);
});
