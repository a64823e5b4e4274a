// Work that steps count only in part, and the limits that keep it from changing a verdict or holding a worker.
import { expect, test } from "vitest";
import { runTests } from "../../server/judge/run-tests.ts";
import { builtIn, useJudge } from "../support/judge.ts";

const judge = useJudge();
const problem = builtIn("interval-union");

/** A right solution, in which `walk` must call `take` on each of the `sorted` intervals in turn. */
const solution = (walk) => `export function solve(intervals) {
  const sorted = intervals.toSorted((a, b) => a[0] - b[0]);
  let total = 0, reach = -Infinity;
  const take = ([low, high]) => { if (high > reach) { total += high - Math.max(low, reach); reach = high; } };
  ${walk}
  return total;
}`;

/** Work that begins only near the top of the ladders, and so puts the growth in doubt. */
const LATE = "if (sorted.length >= 2 ** 14) for (let k = 0; k < sorted.length / 2 ** 9; k++) for (const _ of sorted);";

test.each([
  [
    "takes a string apart by slices, which copy nothing",
    "let rest = 'x'.repeat(sorted.length); for (let i = 0; rest; rest = rest.slice(1)) take(sorted[i++]);",
  ],
  [
    "logs far more than is kept",
    "for (const each of sorted) { console.log('x'.repeat(40), each, sorted); take(each); }",
  ],
  [
    "fills a table for the largest input on every test",
    "Array.from({ length: 2 ** 20 }, (_, i) => i); sorted.forEach(take);",
  ],
])("a right solution that %s is accepted", async (_, walk) => {
  expect((await judge.judge(problem, solution(walk))).verdict).toBe("accepted");
});

test("a log past its limit is cut, and says so", async () => {
  const source = solution("for (let i = 0; i < 1e6; i++) console.log('line', i); sorted.forEach(take);");
  const { verdict, log } = await judge.run(problem, source, { args: [[[0, 1]]] });
  expect([verdict, log.length < 17_000]).toEqual(["accepted", true]);
  expect(log).toMatch(/^line 0\n.*the rest of the log is cut/s);
});

test("an endless loop gets one report, whether its steps or its CPU time run out first", async () => {
  const source = solution("const seen = {}; for (let i = 0; i < 1; ) seen[sorted[i][0] + ',' + i] = true;");
  async function reportWith(slowness) {
    using submission = await judge.compile(problem, source);
    return await runTests({ ...submission, slowness }, await judge.testsOf(problem));
  }
  const [starved, roomy] = [await reportWith(0.02), await reportWith(100)];
  expect(starved).toEqual(roomy);
  expect([roomy.verdict, roomy.failedTest]).toEqual(["too-slow", "sample/1"]);
});

test("a solution that spends millions of steps on every test is stopped by the total", async () => {
  const report = await judge.judge(problem, solution("for (let x = -2e7; x < 2e7; x++); sorted.forEach(take);"));
  expect(report).toMatchObject({ verdict: "too-slow", message: expect.stringContaining("all tests together") });
  expect(report.tests.length).toBeLessThan(report.testCount / 2);
});

test("a queue that shifts a large array is told to keep an index", async () => {
  const source = solution("while (sorted.length > 0) take(sorted.shift());");
  const report = await judge.judge(problem, source);
  expect(report.verdict).toBe("too-slow");
  const { profile } = await judge.explain(problem, source, report);
  expect(profile.lines[0]).toMatchObject({ line: 5, builtin: "shift" });
  expect(profile.advice).toContain("keep an index to its head");
});

test("a profile that would be killed for time still shows the lines", async () => {
  using submission = await judge.compile(problem, "export function solve() {\n  for (;;);\n}");
  const limits = { steps: 2e8, cpuMs: 100, memoryMb: 256, answerChars: 100 };
  const profile = await submission.program.profile({ input: '{"args":[[]]}', seed: "", hidden: true, limits });
  expect([profile.complete, profile.shown.lines[0].line]).toEqual([false, 2]);
});

test("a checker that breaks above the limits drops the rung", async () => {
  const definition = `import inner from "./inner.ts";
    export default { ...inner, check(input, answer, expected) {
      if (answer !== expected && input.intervals.length > ${problem.spec.limits.n}) null.x;
      inner.check(input, answer, expected);
    }, ladders: Object.fromEntries(Object.entries(inner.ladders).slice(0, 1)) };`;
  const files = new Map(problem.files).set("inner.ts", problem.files.get("problem.ts")).set("problem.ts", definition);
  const source = solution(`if (sorted.length > ${problem.spec.limits.n}) return 0; ${LATE} sorted.forEach(take);`);
  expect((await judge.judge({ ...problem, files }, source)).message).toContain("undecided");
});

test("rungs above the limits settle a doubt, cost nothing on the board, and can't fail a solution", async () => {
  const extraLog =
    "if (sorted.length > 256) for (let k = 0; k < Math.log2(sorted.length) ** 2; k++) for (const _ of sorted); sorted.forEach(take);";
  const slow = await judge.judge(problem, solution(extraLog));
  expect(slow.verdict).toBe("too-slow");
  expect(slow.curves.some(({ standing, rungs }) => standing === "over" && rungs.at(-1).extra)).toBe(true);
  expect(slow.tests).toHaveLength(slow.testCount);
  expect(slow.steps).toBe(slow.tests.reduce((sum, { steps }) => sum + steps, 0));

  for (const failure of ["return -1", "null.x"]) {
    const source = solution(`if (sorted.length > ${problem.spec.limits.n}) ${failure}; ${LATE} sorted.forEach(take);`);
    expect(await judge.judge(problem, source)).toMatchObject({
      verdict: "accepted",
      message: expect.stringContaining("undecided"),
    });
  }
});
