import { join } from "node:path";
import { expect, test } from "vitest";
import { loadProblem, problemFromFiles } from "../../server/problems/catalogue/load.ts";
import { verify } from "../../server/problems/verify/verify.ts";
import { useJudge } from "../support/judge.ts";

const judge = useJudge();
const problem = loadProblem(join(import.meta.dirname, "widest-gap"));

test("a stdio problem with generators verifies, with its accepted, wrong and too-slow solutions", async () => {
  const { checks } = await verify(judge, problem);
  expect(checks.filter(({ ok }) => !ok)).toEqual([]);
  expect(checks.filter(({ name }) => name.startsWith("solutions/"))).toHaveLength(3);
});

test("a failing input is shrunk, and shown as text", async () => {
  const source = problem.files.get("solutions/wrong-answer/sorts-as-text.js");
  const { counterexample } = await judge.explain(problem, source, await judge.judge(problem, source));
  expect(counterexample.input.args[0]).toMatch(/^[23]\n[\d ]+\n$/);
  expect(counterexample.answer).not.toBe(counterexample.expected);
  expect(counterexample.figures.expected.length).toBeGreaterThan(1);
});

test("a typed input is validated, and the reference answers it", async () => {
  expect(await judge.run(problem, undefined, "3\r\n0 10 4")).toMatchObject({ answer: "6\n" });
  await expect(judge.run(problem, undefined, "3\n0 x 4")).rejects.toThrow(
    'Line 2 of the input has "x" where it should have an integer.',
  );
  await expect(judge.run(problem, undefined, "0")).rejects.toThrow("needs at least 1");
});

test("problem.json and problem.ts must agree on the kind", async () => {
  const files = new Map(problem.files).set("problem.json", JSON.stringify({ ...problem.spec, kind: undefined }));
  await expect(judge.suite(problemFromFiles("odd", files.set("reference.ts", "export {}")))).rejects.toThrow(
    "go together",
  );
});
