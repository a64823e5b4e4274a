import { describe, expect, test } from "vitest";
import { runBody } from "./run.ts";

describe("the budget", () => {
  test("counts a step for each call and each iteration, and may be used up exactly", async () => {
    const body = "const f = () => {}; for (let i = 0; i < 10; i++) f(); return 1";
    expect(await runBody(body, { budget: 21 })).toMatchObject({ steps: 21, value: 1 });
    expect(await runBody(body, { budget: 20 })).toMatchObject({ steps: 21, halted: "budget" });
  });

  test("can be larger than 32 bits", async () => {
    const body = 'for (let i = 0; i < 1000; i++) "x".repeat(8e7)';
    expect(await runBody(body, { budget: 1e11 })).toMatchObject({ steps: 1e10 + 1001 });
  });

  test.each([
    "try { for (;;); } catch { return 1 }",
    "try { for (;;); } finally { return 1 }",
    "return (async () => { for (;;); })().catch(() => 1)",
    "function* g() { try { for (;;); } finally { yield 1 } } return g().next()",
    "for (;;) await 0",
    "const f = () => Promise.resolve().then(f); await f()",
    "function* g(d, a = d && g(d - 1), b = d && g(d - 1)) {} g(60); return 1",
    "let d = 60; class A { a = d-- > 0 && [new A(), new A()]; b = d++ } new A(); return 1",
    "return 3n ** 100000000n",
    "return [].forEach.call({ length: 2 ** 50 }, Number)",
    "let v = [1]; for (let i = 0; i < 60; i++) v = [v, v]; return JSON.stringify(v)",
    "let v = []; for (let i = 0; i < 60; i++) v = [v, v]; return v.flat(Infinity)",
    "return [...[].keys.call({ length: 2 ** 50 })]",
  ])("stops %s", async (body) => {
    const { value, halted, steps } = await runBody(body, { budget: 5000 });
    expect({ value, halted, steps }).toEqual({ value: undefined, halted: "budget", steps: 5001 });
  });
});

test.each([
  "new Array(3e8).fill(0)",
  "Array.from({ length: 3e8 })",
  "[].length = 3e8",
  "const a = []; a[3e8] = 1; a.fill(0)",
  "new Float64Array(1e8)",
  "new ArrayBuffer(1e9)",
  "new ArrayBuffer(8, { maxByteLength: 1e9 })",
  "for (;;) new ArrayBuffer(8, { maxByteLength: 1e8 })",
  '"x".repeat(5e8)',
  '"".padStart(5e8)',
  "1n << 10000000000n",
])("%s halts for memory, before the budget", async (body) => {
  expect(await runBody(`try { ${body} } catch {} return 1`, { budget: 100 })).toMatchObject({ halted: "memory" });
});

describe("free work", () => {
  const cost = async (setup, work) =>
    (
      await runBody(
        `const a = Array(800).fill(1); ${setup}; const before = used(); free(${work}); return used() - before`,
      )
    ).value;

  test("costs nothing for built-ins", async () => {
    expect(await cost("const work = a.join.bind(a)", "work")).toBe(0);
  });

  test.each([
    ["the solution's code", "const work = () => a.slice()"],
    ["a sort in place", "const work = a.sort.bind(a)"],
    ["a built-in's callback", "const set = new Set(), work = a.forEach.bind(a, set.add.bind(set))"],
  ])("is charged for %s", async (_what, setup) => {
    expect(await cost(setup, "work")).toBeGreaterThanOrEqual(100);
  });
});

describe("a run is repeatable", () => {
  test("Math.random follows the seed, and is uniform in pairs", async () => {
    const body = `const cells = Array(64).fill(0), draw = () => Math.floor(Math.random() * 8);
      for (let i = 0; i < 64000; i++) cells[8 * draw() + draw()]++; return cells`;
    const { value } = await runBody(body, { seed: "a" });
    expect((await runBody(body, { seed: "a", mode: "bare" })).value).toEqual(value);
    expect((await runBody(body, { seed: "b" })).value).not.toEqual(value);
    // The 99.9th percentile of chi-squared with 63 degrees of freedom is 103.4.
    expect(value.reduce((sum, count) => sum + (count - 1000) ** 2 / 1000, 0)).toBeLessThan(103.4);
  });

  test("clocks stand still, in UTC and in English", async () => {
    const { value } = await runBody(`Object.defineProperty(Array.prototype, 0, { set() {} });
      return [Date.now(), +new Date(), +new (new Date().constructor)(), performance.now(), Date(), +new Date(1970, 0, 2),
        Date.parse("1970-01-01T01:00"), +new Date("Jan 2 1970"), Date.parse("1970-01-01T01:00+01:00"), new Date(0).getHours(),
        (1234.5).toLocaleString("de"), typeof Intl, typeof WeakRef, typeof SharedArrayBuffer].join("|")`);
    expect(value).toBe(
      "0|0|0|0|Thu, 01 Jan 1970 00:00:00 GMT|86400000|3600000|86400000|0|0|1,234.5|undefined|undefined|undefined",
    );
  });
});

describe("the meter is out of reach", () => {
  test.each([
    '(0, eval)("1")',
    '(() => {}).constructor("return 1")',
    'new (function* () {}).constructor("")',
    'Object.getPrototypeOf(async () => {}).constructor("")',
    '[].map.constructor("")',
    "globalThis.WebAssembly.Module",
  ])("%s is refused", async (body) => {
    expect((await runBody(body)).error).toMatch(/is not available, because the judge can't count its steps/);
  });

  test.each([
    'globalThis["Big" + "Int"](1)',
    'new globalThis["Big" + "Int64Array"](1)',
    'new DataView(new ArrayBuffer(8))["getBig" + "Int64"](0)',
  ])("%s asks for BigInt to be named", async (body) => expect((await runBody(body)).error).toMatch(/To use BigInts/));

  test("stack traces hand out no function or receiver", async () => {
    const { value } = await runBody(`let frames = 0, leaks = 0;
      Error.prepareStackTrace = (_, sites) => { for (const site of sites) { frames++; if (site.getFunction() || site.getThis()) leaks++ } };
      [1].map(() => new Error().stack); try { [1].with(5) } catch (e) { e.stack } return [frames > 3, leaks]`);
    expect(value).toEqual([true, 0]);
  });

  test.each(["metered", "profiled"])("overwriting built-ins changes no %s charge", async (mode) => {
    const work = `const before = used(); a.sort(); a.splice(0, 1); new S(a); keys({ ...a }); a.includes(-1); [...a]; s.split("");
      new F(a); a.find((v) => v < 0); 5n ** 999n; return used() - before`;
    const setup = 'const a = Array(800).fill(1), s = "x".repeat(80), S = Set, F = Float64Array, { keys } = Object;';
    const vandalism = `for (const owner of [Math, Reflect, Object, Number, WeakMap.prototype, Function.prototype])
        for (const key of Object.getOwnPropertyNames?.(owner) || []) try { if (key !== "getOwnPropertyNames") owner[key] = () => 0 } catch {}
      Array.isArray = Array.prototype.indexOf = Array.prototype.push = globalThis.Proxy = () => 0;
      Array.prototype[1] = 0; Object.prototype.fuel = Object.prototype.value = Object.prototype.get = Object.prototype.sort = 1e9;`;
    const honest = await runBody(setup + work, { mode });
    expect(honest.value).toBeGreaterThan(10_000);
    const { value, error } = await runBody(setup + vandalism + work, { mode });
    expect({ value, error }).toEqual({ value: honest.value });
  });
});
