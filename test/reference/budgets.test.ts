// A faster reference must not refuse a solution that a release accepted. released-budgets.json has each release's
// budgets under the suites' salt, from the bottom of each ladder, for the problems whose references have changed.
import { expect, it } from "vitest";
import { taskFor } from "../../server/judge/attempt.ts";
import { budgetFactorOf } from "../../server/languages/author/reference.ts";
import { DEFAULT_LANGUAGE } from "../../server/languages/languages.ts";
import { builtIn, useJudge } from "../support/judge.ts";
import released from "./released-budgets.json" with { type: "json" };

const judge = useJudge();

const cases = Object.entries(released).flatMap(([release, problems]) =>
  Object.entries(problems).map(([id, ladders]) => [id, release, ladders]),
);

it.each(cases)("no ladder of %s has a budget below that of %s", async (id, _release, ladders) => {
  const tests = [];
  for await (const { name, stage, stored, load } of (await judge.suite(builtIn(id))).tests()) {
    const { limits } = taskFor({ language: DEFAULT_LANGUAGE, slowness: 1 }, await load());
    if (stage === "ladder") tests.push({ name, family: stored.family, budget: limits.steps });
  }
  for (const [ladder, budgets] of Object.entries(ladders)) {
    const rungs = tests.filter(({ family }) => family === ladder);
    expect(rungs).toHaveLength(budgets.length);
    for (const [rung, { name, budget }] of rungs.entries()) expect(budget, name).toBeGreaterThanOrEqual(budgets[rung]);
  }
});

function factorWith(source) {
  const problem = builtIn("delaunay-sweep");
  const files = new Map(problem.files).set("reference.ts", source);
  return budgetFactorOf({ ...problem, id: "my-own", files });
}

// A release multiplied the author's own steps too, so a factor can't shrink even when the shared code gets slower.
it.each([
  ["delaunay/randomized.ts", "delaunayByInsertion", 2],
  ["ranges/kd-tree.ts", "KdTree", 1.15],
  ["voronoi/fortune.ts", "sweepTriangles", 1.75],
])("the factor of %s goes with any reference that is built on it", async (path, name, factor) => {
  const source = `export { ${name} as solve } from "geojudge/reference/${path}";`;
  expect(await factorWith(source)).toBe(factor);
});

it("a reference that is built on no shared algorithm has no factor", async () => {
  expect(await factorWith("export const solve = () => [];")).toBe(1);
});
