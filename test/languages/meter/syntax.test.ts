import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { run } from "./run.ts";

// Each module's `solve` must give what Node gives for the same text, in every mode.
const body = (code) =>
  `export async function solve() { const log = []; const note = (v) => (log.push(v), v);\n${code}\nreturn log }`;

const MODULES = {
  "function names and lengths": body(`
    const f = (a, b = () => 1, c) => 0, { g = function () {}, h = class {} } = {};
    class A { x = () => 1; static y = function () {}; z = class {} }
    note([f.name, f.length, g.name, h.name, new A().x.name, A.y.name, new A().z.name, ((k = () => 0) => k.name)()]);
    for (const b of [[].splice, [].map, Map, Float64Array, BigInt, Object.keys, "".replace, f.bind(0, f)]) note([b.name, b.length]);`),
  labels: body(`
    a: for (let i = 0; i < 3; i++) b: for (const j of [0, 1, 2]) { if (j > i) continue a; if (i > 1) break b; note([i, j]) }
    c: d: while (true) do break c; while (true)
    for (;;) break; for (const k in null); if (log) for (const x of []) if (x) ; else ; else note("dangling")`),
  "missing semicolons": body(`
    let x = 1n, y = 2n, f = () => {}
    [x, y] = [y, x]
    x++
    (note)(String(x))
    x
    ++y
    for (const i of [1]) note(i)
    do note(2)
    while (false) note(3)
    class A { a = note(4)
      b = 5
      static c }
    note([String(y), new A().b, (() => { return
      1 })()])`),
  "minified text": body(
    `let a=3n,b=2n;function f(){return-a}function g(){return(a)*b}for(const[x,...y]of[[1,2]])note(y);note(typeof-a+f()+g())`,
  ),
  "any identifier": body(`
    const $meter0_ = 1, $meter1_value = 2, \\u0024meter2_ = 3, require = (x) => x, module = { exports: 4 };
    const Array = (n) => n, Function = () => 5, undefined = 6, Symbol = 7;
    note([$meter0_, $meter1_value, $meter2_, require(0), module.exports, Array(1e9), Function(), undefined, ...[Symbol]])`),
  classes: body(`
    class A { #n = 1n; static s = note("s"); static { note("block") } get n() { return this.#n } set n(v) { this.#n = v }
      grow() { this.#n *= 3n; [...this.rest] = [1]; return #n in this } constructor() { note(new.target.name) } }
    class B extends A { f = note("f"); constructor(...r) { super(...r); super.n += 1n; super.length = 2 } }
    const b = new B(1); note([b.grow(), String(b.n), b.rest, b.length]);
    class S extends Set { add(v) { return super.add(v * 2) } } class L extends Array {} class T extends Uint8Array {}
    note([[...new S([1])], new S() instanceof Set, L.from([1]).map(Number) instanceof L, new T(2).slice() instanceof T]);
    note([new Map().constructor === Map, [].constructor === Array, 1n.constructor === BigInt, note instanceof Function]);
    function Maker() { return A } note(new new Maker()().n > 0)`),
  generators: body(`
    function* g() { try { note(yield* [1]); note(yield 2) } finally { note("closed") } }
    const i = g(); note([i.next(), i.next("a"), i.next("b")]); const [one] = g(); note([one, ...g()]);
    note(g().take(1).flatMap((v) => [v, v]).toArray());
    async function* h() { yield* g(); yield await 3 } for await (const v of h()) note(v); note(await Array.fromAsync(h()));
    const o = {}; [...o[await "k"]] = [1]; note(o);
    try { new Map(g()) } catch (e) { note(e.name) }`),
  "order of promises": body(`
    const p = (async () => { note(1); await 0; note(3); await 0; note(5) })();
    Promise.all([0]).then(() => note(4)); note(2); await p; await 0`),
  "order of evaluation": body(`
    const o = { get v() { note("get"); return 2n }, set v(x) { note("set" + x) } }, a = [1n, 2n]; let i = 0;
    (note("o"), o)[note("v")] *= BigInt(note(3)); a[i++] += a[i++] *= 5n; (o.v) **= 2n; a[0, 1] <<= 1n; note([i, String(a)]);
    note({ valueOf: () => note(1) } < { valueOf: () => note(2) }); let s = "a"; s += (s = "b") + s; note(s);
    (note("a"), a).length = note(1); note(a.length = 3); [a.length] = [2]; a.length ||= 9; note(a.length);
    note((function (x = note("x"), { y = note("y"), ...z } = { w: 1 }) { return [x, y, z, arguments.length] })())`),
  "getters and proxies": body(`
    const like = { get length() { return note(2) }, 0: "a", 1: "b" };
    note(Array.prototype.slice.call(like)); note(Array.from(like)); note(Math.max.apply(0, like));
    const p = new Proxy([3, 1, 2], { get: (t, k) => (note(String(k)), t[k]), ownKeys: (t) => (note("keys"), Reflect.ownKeys(t)) });
    note([...p]); note(p.sort() === p); note(Object.keys(p)); for (const k in p) note(k); note({ ...p }); note(p.indexOf(2));
    note({ ...{ get a() { return note("a") } }, ...null, ..."xy" })`),
  "optional chains and templates": body(`
    const o = { f() { return this }, n: null, t: (s) => s }, tag = () => o.t\`a\${1}\`;
    note([o.n?.f().g(), o?.f().f() === o, (o?.f)() === o, o.g?.(...log), o?.f().n, delete o?.f().n, tag() === tag(), "n" in o])`),
  "built-ins' results": body(`
    const a = [3, , 1, NaN, undefined, 10];
    note([a.toSorted(), a.includes(NaN), a.includes(), a.indexOf(1, "1"), a.lastIndexOf(3, undefined), a.flat(0), [[[1]]].flat(Infinity)]);
    note([a.findLastIndex((v) => !v), a.some(function (v) { return v === this.v }, { v: 1 }), a.reduce((x) => x), a.slice().splice(1)]);
    note(["a-b".replace(/(?<x>\\w)/g, "$<x>$&"), "a1b".split(/(\\d)/), [..."aa".matchAll(/a/g)].map((m) => m.index), "ab".lastIndexOf("a", NaN)]);
    note([JSON.stringify({ a, d: new Date(0), n: Object(1), u() {} }, null, 1), JSON.stringify({ a: 1, b: 2 }, ["b"]), JSON.stringify(1, (k, v) => v + 1)]);
    note([[...new Set([1, 2]).difference(new Map([[1, 0]]))], String.raw\`a\\n\${1}\`, [...new Uint8Array("2")], Number.parseInt === parseInt]);
    for (const bad of [() => [...null], () => Array(-1), () => Map(), () => [].map(), () => 1n + 1, () => "a".repeat(-1), () => new [].map(), () => new Set(1), () => { [].length = 2 ** 32 }])
      try { bad() } catch (e) { note(e.name) }`),
  "module syntax": `#!/usr/bin/env node
    export default function () {}
    export const { a, ...others } = { a: 1, b: 2 }, c = await 3
    export class K {}
    export { run as solve, c as "two words" }
    const self = this
    function run() { try { undeclared = 1 } catch (e) { return [a, others, c, self, e.name, 1 < 2 > (0)] } } // no newline`,
};

test.each(Object.entries(MODULES))("%s", async (_name, source) => {
  const script = `const m = await import(${JSON.stringify(`data:text/javascript,${encodeURIComponent(source)}`)});
    console.log(JSON.stringify(await m.solve()))`;
  const expected = JSON.parse(
    execFileSync(process.execPath, ["--input-type=module"], { input: script, encoding: "utf8" }),
  );
  const steps = {};
  for (const mode of ["bare", "metered", "profiled"]) {
    const outcome = await run(source, { mode });
    expect(outcome.error, outcome.stack).toBeUndefined();
    expect(outcome.value, mode).toEqual(expected);
    steps[mode] = outcome.steps;
  }
  expect(steps).toEqual({ bare: 0, metered: steps.profiled, profiled: steps.metered });
  expect(steps.metered).toBeGreaterThan(0);
});
