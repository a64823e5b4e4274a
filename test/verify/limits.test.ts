import { expect, test } from "vitest";
import { verify } from "../../server/problems/verify/verify.ts";
import { templateWith } from "../authoring/support.ts";
import { SUM, sumProblem } from "../stdio/support.ts";
import { useJudge } from "../support/judge.ts";

const judge = useJudge();
const failuresOf = async (problem) => (await verify(judge, problem, { quick: true })).checks.filter(({ ok }) => !ok);

test.each([
  ["a shape", "shape.point(limits.coordinate)", "shape.point(limits.coord)"],
  ["a destructuring", "const sizes", "const { coord } = limits; const sizes"],
  [
    "a named import",
    /import spec (.*)\n\nconst \{ limits \} = spec;/,
    'import { limits } from "./problem.json"; limits.coord;',
  ],
  ["a ladder", "n, limits.coordinate)", "n, limits.coord ?? 9)"],
  ["a figure", "...draw.points(points),", "...draw.points(points.slice(limits.coord)),"],
])("a misspelt limit in %s fails, with its line and the limits there are", async (_, from, to) => {
  const problem = templateWith("batch", "problem.ts", from, to);
  const line =
    problem.files
      .get("problem.ts")
      .split("\n")
      .findIndex((text) => /\bcoord\b/.test(text)) + 1;
  expect(await failuresOf(problem)).toMatchObject([
    { message: expect.stringMatching(`limits.coord is read.* n, coordinate\\. \\(at problem.ts:${line}\\b`) },
  ]);
});

test("the limits can still be listed, copied and tested for", async () => {
  const uses = 'JSON.stringify({ ...limits }, [String(limits), "h" in limits]); JSON.stringify(limits); const sizes';
  expect(await failuresOf(templateWith("batch", "problem.ts", "const sizes", uses))).toEqual([]);
});

test("a checker's misspelt limit fails too, but a problem that has one goes on judging", async () => {
  const checker = `#!/usr/bin/env node\nimport { isClose, wrong } from "geojudge/problem"; import spec from "./problem.json" with { type: "json" };
    export default (t) => { if (!isClose(Number(t.output), Number(t.answer), spec.limits.eps)) wrong("no"); };`;
  const problem = sumProblem({ limits: { epsilon: 0.001 } }, { "checker.ts": checker });
  expect(await failuresOf(problem)).toMatchObject([{ message: expect.stringContaining("limits.eps is read") }]);
  expect((await judge.judge(problem, SUM)).verdict).toBe("accepted");
});
