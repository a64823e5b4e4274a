import { expect, it } from "vitest";
import { builtIn, useJudge } from "../support/judge.ts";

const judge = useJudge();
const hull = builtIn("monotone-chain");
const graham = hull.files.get("solutions/accepted/graham-with-objects.ts");

async function explained(problem, source) {
  const report = await judge.judge(problem, source);
  return { report, ...(await judge.explain(problem, source, report)) };
}

it("shrinks a wrong answer to a few small points, the same way each time", async () => {
  const source = hull.files.get("solutions/wrong-answer/keeps-collinear.ts");
  const { counterexample } = await explained(hull, source);
  expect(counterexample.input.args[0].length).toBeLessThanOrEqual(3);
  expect(Math.max(...counterexample.input.args[0].flat().map(Math.abs))).toBeLessThanOrEqual(2);
  expect(counterexample.figures.answer.filter(({ role }) => role === "fault")).toHaveLength(1);
  expect((await explained(hull, source)).counterexample).toEqual(counterexample);
});

it("shrinks a failure that only a large test shows", async () => {
  const source = graham.replace(
    "return hull.map",
    "if (hull.length > 7 && points.length > 20) hull.pop();\nreturn hull.map",
  );
  const { counterexample } = await explained(hull, source);
  expect(counterexample.input.args[0]).toHaveLength(21);
});

it("shrinks the calls and the polygon of an online problem, keeping it valid", async () => {
  const problem = builtIn("point-in-convex-polygon");
  const { counterexample } = await explained(
    problem,
    problem.files.get("solutions/wrong-answer/diagonals-as-boundary.ts"),
  );
  expect(counterexample.input.calls).toHaveLength(1);
  expect(counterexample.input.args[0]).toHaveLength(4);
  expect((await judge.run(problem, undefined, counterexample.input)).answer).toEqual(["inside"]);
});

it("shrinks a runtime error, and only there shows its message and log", async () => {
  const check = 'if (points.length === 12) { console.log("here"); throw new Error("n=" + points.length); }';
  const { report, counterexample } = await explained(hull, graham.replace("const sites =", `${check}\nconst sites =`));
  expect(report.message).not.toContain("n=12");
  expect(counterexample).toMatchObject({
    verdict: "runtime-error",
    log: "here\n",
    message: expect.stringContaining("n=12"),
  });
  expect(counterexample.input.args[0].flat()).toSatisfy((numbers) => numbers.every((number) => Math.abs(number) < 12));
});

it("shows no input that would give a large hidden test away", async () => {
  const { report, counterexample } = await explained(
    hull,
    graham.replace("const sites =", "if (points.length > 100) return [];\nconst sites ="),
  );
  expect(report.verdict).toBe("wrong-answer");
  expect(counterexample).toBeUndefined();
});

it("finds the line of an endless loop", async () => {
  const { profile } = await explained(
    hull,
    "export function solve(points) {\n  let i = 0;\n  while (i < points.length) points[i][0]++;\n}",
  );
  expect(profile.lines[0].line).toBe(3);
});
