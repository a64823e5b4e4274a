// The corpus takes too long to judge here: `npm run corpus` does that. These keep it fit for judging.
import { expect, test } from "vitest";
import { compileSolution } from "../../server/languages/javascript/compiler/compile.ts";
import { BLIND, catalogue, EXAMPLES, PROBES, STUDENTS, TUNING } from "./corpus.ts";
import { ONE_LOG_OVER } from "./one-log-over.ts";

const all = [...PROBES, ...EXAMPLES, ...STUDENTS, ...TUNING, ...BLIND];

test("the corpus has over 100 different solutions, of every standing", () => {
  expect(new Set(all.map(({ source }) => source)).size).toBeGreaterThan(100);
  const counts = Map.groupBy(all, ({ standing }) => standing);
  for (const standing of ["within", "one log over", "polynomial"])
    expect(counts.get(standing).length).toBeGreaterThan(20);
});

test("each solution states its true complexity, and belongs to a problem", () => {
  const unfit = all.filter(
    ({ complexity, standing, problem }) =>
      !standing || (!complexity && standing !== "wrong") || !catalogue.get(problem),
  );
  expect(unfit.map(({ problem, name }) => `${problem}: ${name}`)).toEqual([]);
});

test("the list of examples one log factor over names only examples that exist", () => {
  const found = EXAMPLES.filter(({ standing }) => standing === "one log over").map(
    ({ problem, name }) => `${problem} ${name}`,
  );
  const listed = Object.entries(ONE_LOG_OVER).flatMap(([problem, names]) => names.map((name) => `${problem} ${name}`));
  expect(found.sort()).toEqual(listed.sort());
});

test("every probe compiles", async () => {
  for (const { source, name } of PROBES) {
    await expect(compileSolution(source, { mode: "metered", library: true }), name).resolves.toHaveProperty("code");
  }
});
