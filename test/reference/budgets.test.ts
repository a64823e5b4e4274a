// A faster reference must not refuse a solution that a release accepted. released-budgets.json has the budgets of 0.1.0
// under the suites' salt, from the bottom of each ladder, for the problems whose references have changed since.
import { expect, it } from "vitest";
import { budgetFor } from "../../server/judge/limits.ts";
import { builtIn, useJudge } from "../support/judge.ts";
import released from "./released-budgets.json" with { type: "json" };

const judge = useJudge();

it.each(Object.entries(released))("no ladder of %s has a budget below the released one", async (id, ladders) => {
  const tests = await (await judge.suite(builtIn(id))).ladderTests();
  for (const [ladder, budgets] of Object.entries(ladders)) {
    const rungs = tests.filter(({ family }) => family === ladder);
    expect(rungs).toHaveLength(budgets.length);
    for (const [rung, { name, budget }] of rungs.entries()) expect(budget, name).toBeGreaterThanOrEqual(budgets[rung]);
  }
});

it("the allowance goes with the algorithm that a reference is built on, whatever the problem", async () => {
  const budgetWith = async (source) => {
    const problem = builtIn("delaunay-sweep");
    const files = new Map(problem.files).set("reference.ts", source);
    return (await judge.suite({ ...problem, id: "my-own", files })).budget(1e6);
  };
  const imported = 'export { delaunayByInsertion as solve } from "geojudge/reference/delaunay/randomized.ts";';
  expect(await budgetWith(imported)).toBe(budgetFor(2e6));
  expect(await budgetWith("export const solve = () => [];")).toBe(budgetFor(1e6));
});
