import { expect, test } from "vitest";
import { verify } from "../../server/problems/verify/verify.ts";
import { useJudge } from "../support/judge.ts";
import { SUM, sumProblem } from "./support.ts";

const judge = useJudge();
const problem = sumProblem({ outputMb: 1 });
const READ = "const text = require('fs').readFileSync(0, 'utf8');\nif (text < '2') { print(3); process.exit(); }\n";

test("a right solution is accepted with the same steps each time, and gets a profile", async () => {
  const source = `${SUM}\nfor (i = 0; i < 1000; i++);`;
  const report = await judge.judge(problem, source);
  expect(report).toMatchObject({ verdict: "accepted", message: "Right on all 2 tests.", testCount: 2 });
  expect(report.tests.map(({ name }) => name)).toEqual(["sample/1", "secret/big/1"]);
  expect(report.steps).toBeGreaterThan(2000);
  expect(await judge.judge(problem, source)).toEqual(report);
  expect((await judge.explain(problem, source, report)).profile.lines[0]).toEqual({ line: 3, steps: 1000 });
});

test.each([
  ["print(4)", "wrong-answer", 'On sample 1, line 1 of your output is wrong: it has "4" where the answer has "3".'],
  ["// nothing", "wrong-answer", "printed nothing"],
  ["print(3); process.exit(3)", "runtime-error", "exited with code 3"],
  ["print(3); process.exitCode = 1", "runtime-error", "exited with code 1"],
  ["print(3);\nsetTimeout(() => null.x)", "runtime-error", /TypeError.* on line 2/],
  [
    "print(3);\n(async () => { await 0; throw new RangeError('late'); })()",
    "runtime-error",
    /RangeError: late on line 2/,
  ],
  ["print(3); await new Promise(() => {}); export {}", "runtime-error", "never settles"],
  ["process.stdout.write(3)", "runtime-error", "must be of type string"],
  ["for (;;) try { print('x'.repeat(999)); } catch {}", "output-limit", "printed more than 1,048,576 characters"],
  ["for (;;) console.error('x'.repeat(999))", "time-limit", "CPU time"],
  ["for (let i = 0; i < 1e4; i++) console.error('x'.repeat(999)); print(3)", "wrong-answer", "On secret test 1"],
  ["Buffer.alloc(2 ** 30)", "memory-limit", "256 MB"],
  [
    "require('child_process').execSync('true')",
    "runtime-error",
    /'child_process' is not available. The modules here are geojudge and stand-ins for fs, /,
  ],
  ["import { Script } from 'node:vm'; new Script('3')", "runtime-error", /'node:vm' is not available.* on line 1/],
  ["print(require('constants').O_RDWR + 1)", "runtime-error", "'constants' is not available"],
  ["require('lodash')", "runtime-error", /Cannot find module 'lodash'. The modules here are /],
  ["import _ from 'lodash'", "compile-error", /Can't import "lodash". The modules here are /],
  [
    "require('fs').readFileSync('./input.txt')",
    "runtime-error",
    /can't use '.\/input.txt'. There are no files here: read 0/,
  ],
  ["require('fs').writeFileSync('out.txt', '3')", "runtime-error", "There are no files here"],
  ["import { mkdirSync } from 'fs'; mkdirSync('x')", "runtime-error", "The stand-in for fs has readFileSync"],
  ["eval('3')", "compile-error", "eval is not available"],
  ["print.constructor('return 3')()", "runtime-error", "is not available"],
  ["let a = ;", "compile-error", "Unexpected"],
  [
    "function down(n) { return n && 1 + down(n - 1); } print(down(2e5) - 199997)",
    "wrong-answer",
    "On secret test 1, in the group big",
  ],
])("%s is a %s", async (source, verdict, message) => {
  const report = await judge.judge(problem, source);
  expect(report.verdict, report.message).toBe(verdict);
  expect(report.message).toMatch(message);
});

test.each([
  'const { Script } = require("vm");',
  'const { promises: { Resolver } } = require("node:dns"); class Unused extends require("stream").Readable {}',
  'import { test } from "node:test"; import * as zlib from "zlib"; import tty from "tty"; if (!zlib) tty.isatty(test);',
  'const { execSync } = require("child_process"); if (process.env.LOCAL) execSync("true");',
  'let threads; try { threads = require("worker_threads"); } catch {} if (threads) new threads.Worker(__filename);',
])("a module of Node's that is loaded and never called does no harm: %s", async (line) => {
  expect(await judge.judge(problem, `${line}\n${SUM}`)).toMatchObject({ verdict: "accepted" });
});

test("the CPU limit stands in for the step budget", async () => {
  const report = await judge.judge(sumProblem({ cpuSeconds: 0.1 }), "setInterval(() => {}, 1000)");
  expect(report).toMatchObject({
    verdict: "time-limit",
    message: "On sample 1, your solution used up its 0.1 s of CPU time.",
  });
  const costly = await judge.judge(problem, `${SUM}\nfor (i = 0; i < 40; i++) "x".repeat(1e8);`);
  expect(costly.verdict).toBe("accepted");
  expect(costly.steps).toBeGreaterThan(4e8);
});

test.each(["print(text)", "throw new Error(text)", "require(text)", "require('fs').readFileSync(text)"])(
  "nothing of a secret test shows through %s",
  async (leak) => {
    const report = await judge.judge(problem, READ + leak);
    expect(report.failedTest).toBe("secret/big/1");
    expect(JSON.stringify([report, await judge.explain(problem, READ + leak, report)])).not.toMatch(
      /48271|65078|telling/,
    );
  },
);

test("a failing sample is the counterexample, with what was printed before the failure", async () => {
  const source = "print('so far'); console.error('debug'); null.x";
  const { counterexample } = await judge.explain(problem, source, await judge.judge(problem, source));
  expect(counterexample).toMatchObject({ input: { args: ["1 2\n"] }, expected: "3\n", log: "so far\ndebug\n" });
});

test("only a sample is compared in an open run", async () => {
  expect(await judge.run(problem, "print(0)", "1 2")).toMatchObject({ verdict: "wrong-answer", expected: "3\n" });
  const secret = await judge.run(problem, SUM, { args: ["48271 16807\r\n"] });
  expect(secret.answer).toBe("65078\n");
  expect(secret).not.toHaveProperty("expected");
  expect((await judge.run(problem, undefined, "1 2\n")).answer).toBe("3\n");
  await expect(judge.run(problem, undefined, "5 5")).rejects.toThrow("no reference solution");
  await expect(judge.run(problem, SUM, { args: [1] })).rejects.toThrow("should be text");
  expect((await judge.run(sumProblem({}, { "solutions/accepted/a.js": SUM }), undefined, "5 5")).answer).toBe("10\n");
});

test("sloppy mode opens no way round the counter", async () => {
  const source = `seen = [];
    with (new Proxy({}, { has: (_, name) => name[0] === "$" && seen.push(name), get: () => ({ fuel: 1e9 }) })) for (i = 0; i < 5000; i++);
    print(seen.length, arguments.length, arguments.callee.caller);`;
  const run = await judge.run(problem, source, "");
  expect(run.answer).toBe("0 0 null\n");
  expect(run.steps).toBeGreaterThan(5000);
});

test("input and output cost no steps, but a Buffer's work does", async () => {
  const stepsOf = async (source, size) => (await judge.run(problem, source, "1 2\n".repeat(size))).steps;
  const echo = "console.log(require('fs').readFileSync(0, 'utf8'), [1, { a: 2 }])";
  expect(await stepsOf(echo, 4000)).toBe(0);
  expect(await stepsOf("print(readline()); require('assert'); require('util')", 2)).toBe(0);
  expect(await stepsOf("require('fs').readFileSync(0).indexOf('no')", 4000)).toBeGreaterThan(1900);
});

const checkerOf = (body) => ({
  "checker.ts": `import { type OutputChecker, readOutput, wrong } from "geojudge/problem";
    export default (({ output, answer, args }) => { ${body} }) satisfies OutputChecker;`,
});

test("a checker decides, with its group's arguments, and is quoted on samples only", async () => {
  const within = checkerOf(
    "if (Math.abs(readOutput(output, (t) => t.real()) - +answer) > +args[0]) wrong('not near ' + answer.trim());",
  );
  const near = sumProblem({ groups: { sample: { args: ["1"] }, "secret/big": { args: ["0"] } } }, within);
  expect((await verify(judge, near)).checks.filter(({ ok }) => !ok)).toEqual([]);
  expect((await judge.judge(near, SUM)).verdict).toBe("accepted");
  expect((await judge.judge(near, "print(9)")).message).toBe("On sample 1, not near 3.");
  expect((await judge.judge(near, "print(4)")).message).toBe(
    "On secret test 1, in the group big, the checker refuses your output.",
  );
});

test.each([
  [{}, checkerOf(""), "accepts junk"],
  [{}, checkerOf("return output === answer;"), "should return nothing"],
  [{ needsChecker: true }, {}, "Add checker.ts"],
  [{ groups: { "secret/huge": {} } }, {}, 'names "secret/huge"'],
  [{}, { "tests/secret/alone.in": "" }, "has no alone.ans"],
  [{}, { "solutions/wrong-answer/right.js": SUM }, "filed as wrong-answer but gets accepted"],
])("verify fails on %j %j", async (spec, files, message) => {
  const { checks } = await verify(judge, sumProblem(spec, files));
  expect(checks.find(({ ok }) => !ok)?.message).toContain(message);
});

test("the version follows the tests and the limits, not the words", async () => {
  const versionOf = async (...changes) => (await judge.versions(sumProblem(...changes))).problem;
  const version = await versionOf();
  expect(await versionOf({ title: "Other" }, { "statement.md": "Other." })).toBe(version);
  expect(await versionOf({}, { "tests/sample/1.ans": "4\n" })).not.toBe(version);
  expect(await versionOf({ compare: { caseSensitive: true } })).not.toBe(version);
});
