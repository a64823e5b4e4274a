// A checker says "right" or "wrong". Anything else is a judge error, and never accepts an answer.
import { expect, test, vi } from "vitest";
import { attempt } from "../../server/judge/attempt.ts";
import { JudgeError } from "../../server/model/errors.ts";
import { Pool } from "../../server/sandbox/pool.ts";
import { sumProblem } from "../stdio/support.ts";
import { builtIn, useJudge } from "../support/judge.ts";

const judge = useJudge();
const hull = builtIn("monotone-chain");
const RIGHT = ['{"args":[[[0,0]]]}', "[0]", "[0]"];
const WRONG = ['{"args":[[[0,0],[1,1]]]}', "[0]", "[0,1]"];

/** The hull problem with another `check`, which can call the real one as `inner.check`. */
function withCheck(check, top = "") {
  const definition = `import inner from "./inner.ts"; ${top}\nexport default { ...inner, ${check} };`;
  return {
    ...hull,
    files: new Map(hull.files).set("inner.ts", hull.files.get("problem.ts")).set("problem.ts", definition),
  };
}

const codeOf = async (problem) => (await judge.suite(problem)).generator.code;

test.each([
  ["in its module", "let calls = 0;", "calls++"],
  ["in a global", "", "(globalThis.calls = (globalThis.calls ?? -1) + 1)"],
])("a checker's state %s doesn't reach the next check", async (_, top, earlierCalls) => {
  const code = await codeOf(withCheck(`check(...args) { if (${earlierCalls} === 0) inner.check(...args); }`, top));
  using checker = code.openChecker();
  for (let round = 0; round < 3; round++) expect(await checker.check(...RIGHT)).toEqual({ verdict: "right" });
  expect(await checker.check(...WRONG)).toMatchObject({
    verdict: "wrong",
    message: expect.stringContaining("point 1"),
  });
});

test("right answers are checked in one isolate, and a wrong one in a fresh isolate too", async () => {
  using checker = (await codeOf(hull)).openChecker();
  using fresh = vi.spyOn(Pool.prototype, "run");
  for (const each of [RIGHT, RIGHT, WRONG]) await checker.check(...each);
  expect(fresh).toHaveBeenCalledTimes(1);
});

test.each([
  ["throws an error", "check() { null.x; }", "Cannot read properties of null"],
  ["throws what can't be shown", "check() { throw Object.create(null); }", "Cannot convert object to primitive value"],
  ["throws nothing at all", "check() { throw undefined; }", "undefined"],
  ["waits for ever", "async check(...args) { await new Promise(() => {}); inner.check(...args); }", "can't be async"],
  ["is a generator", "*check(...args) { inner.check(...args); }", "can't be async or a generator"],
  ["fails in a promise", "check(...args) { Promise.resolve().then(() => inner.check(...args)); }", "point 1"],
  ["overflows the stack", "check() { const f = () => 1 + f(); f(); }", "Maximum call stack"],
  ["has its reply emptied", "check() { Object.prototype.toJSON = () => ({}); }", "neither"],
  ["has its reply dropped", "check() { Object.prototype.toJSON = () => undefined; }", "no reply"],
])("a checker that %s accepts nothing", async (_, check, cause) => {
  const code = await codeOf(withCheck(check));
  using checker = code.openChecker();
  for (const each of [code, checker]) {
    const error = await each.check(...WRONG).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(JudgeError);
    expect(error.message).toContain(cause);
  }
});

test("a check that breaks off on a wrong answer makes the verdict a judge error", async () => {
  const problem = withCheck("check(...args) { try { inner.check(...args); } catch { throw Object.create(null); } }");
  expect((await judge.judge(problem, "export const solve = () => [0];")).verdict).toBe("judge-error");
});

test.each(["() => false", "async () => {}", "() => { Object.prototype.toJSON = () => ({}); }"])(
  "so does the checker %s of fixed tests",
  async (checker) => {
    const problem = sumProblem({}, { "checker.ts": `export default ${checker};` });
    expect((await judge.judge(problem, "console.log(0)")).verdict).toBe("judge-error");
  },
);

test("an answer is refused only if a fresh run gives a wrong one too", async () => {
  const testCase = await (await judge.testsOf(hull)).ownCase(JSON.parse(WRONG[0]));
  using submission = await judge.compile(hull, "export const solve = () => [0, 1];");
  const run = async (task) => ({ ...(await submission.program.run(task)), ...(!task.fresh && { answer: "[0]" }) });
  expect((await attempt({ ...submission, program: { run } }, testCase)).verdict).toBe("accepted");
});
