import { expect, test } from "vitest";
import { lineProfile } from "../../../server/languages/javascript/profile.ts";
import { run } from "./run.ts";

const SOURCE = `import { SortedSet, orient2d, type Point } from "geojudge";
interface Unused { x: number }
export function solve(n: number) {
  const items: number[] = [];
  for (let i = 0; i < n; i++)
    items.splice(0, 0, Math.random());
  const sorted = items
    .map(Number)
    .sort((a, b) => a - b);
  const set = new SortedSet<number>((a, b) => a - b);
  for (const item of sorted)
    set.add(item);
  for (const item of set)
    [...items];
  for (const item of items)
    orient2d([0, 0], [1, 1], [item, item]);
}`;

test("steps go to the student's line, under the built-in that spent them", async () => {
  const { program, profile, steps } = await run(SOURCE, { mode: "profiled", args: [400] });
  const lines = lineProfile(program, profile);
  const at = (line) => lines.find((entry) => entry.line === line);
  expect(lines[0]).toEqual({ line: 14, steps: 400 * 400, builtin: "spread" });
  expect(at(5)).toEqual({ line: 5, steps: 400 });
  expect([6, 8, 9, 12, 16].map((line) => at(line).builtin)).toEqual([
    "splice",
    "map",
    "sort",
    "SortedSet.add",
    "orient2d",
  ]);
  expect(at(13).steps).toBeGreaterThan(800);
  expect(Math.abs(lines.reduce((sum, line) => sum + line.steps, 0) - steps)).toBeLessThan(lines.length);
  expect(steps).toBe((await run(SOURCE, { args: [400] })).steps);
});

test("a run that is stopped still has its profile", async () => {
  const { program, profile, halted } = await run(SOURCE, { mode: "profiled", args: [1e6], budget: 1e5 });
  expect(halted).toBe("budget");
  expect(lineProfile(program, profile)[0]).toMatchObject({ line: 6, builtin: "splice" });
});
