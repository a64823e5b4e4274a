import { expect, it } from "vitest";
import { problemFromFiles } from "../../server/problems/catalogue/load.ts";
import { verify } from "../../server/problems/verify/verify.ts";
import { templateWith } from "../authoring/support.ts";
import { builtIn, useJudge } from "../support/judge.ts";

const judge = useJudge();
const original = builtIn("sorted-hull");

/** A copy with short ladders and one text replaced. */
function broken(path, from, to) {
  const files = new Map(original.files);
  files.set("problem.json", files.get("problem.json").replace("65536", "2048"));
  files.set(
    "problem.ts",
    files.get("problem.ts").replace("2 ** 7", "2 ** 3").replace("2 ** 6, 2 ** 14", "2 ** 3, 2 ** 11"),
  );
  if (from === undefined) files.delete(path);
  else {
    expect(files.get(path)).toMatch(from);
    files.set(path, files.get(path).replace(from, to));
  }
  return problemFromFiles("broken", files);
}

const CHECK = "checkHull(points, hull, expected)";

it.each([
  ["a missing file", broken("editorial.md"), "files", /Add editorial\.md/],
  ["a syntax error", broken("problem.ts", "args: {", "args: {{"), "definition", /problem\.ts:\d+: /],
  [
    "an import from outside",
    broken("problem.ts", "geojudge/problem", "node:fs"),
    "definition",
    /"node:fs" can't be imported/,
  ],
  [
    "an import of the server",
    broken("problem.ts", "geojudge/problem", "geojudge/checkers/../server/paths.ts"),
    "definition",
    /can't be imported/,
  ],
  ["too few rungs", broken("problem.ts", "2 ** 3", "2 ** 9"), "definition", /too short to show growth/],
  [
    "invalid input",
    broken("problem.ts", "hullTests(sorted)", "hullTests()"),
    "small tests",
    /is invalid: The points must be sorted.*Mend that sample or generator/s,
  ],
  [
    "a reference that throws",
    broken("reference.ts", "points.keys()", "points.nope()"),
    "small tests",
    /reference fails on sample\/1.*Mend reference\.ts/s,
  ],
  [
    "a wrong brute force",
    broken("brute.ts", /.+/, "export const solve = () => [0];"),
    "brute force",
    /disagree on \{"args".*mend reference\.ts or brute\.ts/s,
  ],
  ["a checker that accepts anything", broken("problem.ts", CHECK, "{}"), "checker", /accepts every answer/],
  [
    "a checker that throws",
    broken("problem.ts", CHECK, `points[hull[0]][0] + ${CHECK}`),
    "checker",
    /answer \[\], the checker throws.*problem\.ts:\d+.*call `wrong` for this one/s,
  ],
  [
    "a checker that accepts junk",
    templateWith("stdio", "problem.ts", "samples:", "check() {}, samples:"),
    "checker",
    /accepts "junk".*call `wrong` for it/s,
  ],
  ["a sample without a note", templateWith("batch", "problem.ts", "note:", "remark:"), "pages", /sample 1 a `note`/],
  [
    "a ladder without words",
    templateWith("batch", "problem.ts", "description:", "text:"),
    "definition",
    /`description`/,
  ],
  ["a missing field", templateWith("batch", "problem.ts", "small:", "tiny:"), "definition", /lacks a field/],
  [
    "a generator that keeps state",
    templateWith("batch", "problem.ts", "onTinyGrid(random, size)", "onTinyGrid(random, size + (++limits.n % 7))"),
    "determinism",
    /keep no state/,
  ],
  [
    "a checker that throws only on a solution's answer",
    templateWith(
      "batch",
      "problem.ts",
      "const [given,",
      'if (answer.join() === "0,1,2,3,4" && points[2][0] === 4 && points[0][1] === 5) throw new Error("Oops"); const [given,',
    ),
    "starter",
    /own code fails while judging it: .*Oops \(at problem\.ts:\d+/,
  ],
  ["broken maths", broken("statement.md", "$O(n)$", "$\\nope{n}$"), "pages", /statement\.md/],
  [
    "Math.random in a generator",
    broken("problem.ts", "hullTests(sorted)", "hullTests((p) => sorted([...p, [0, Math.floor(99 * Math.random())]]))"),
    "determinism",
    /never from Math\.random/,
  ],
  [
    "a starter that solves it",
    broken("starter.ts", /[\s\S]+/, original.files.get("solutions/accepted/linked-chains.ts")),
    "starter",
    /gets accepted/,
  ],
])("catches %s", async (_, problem, name, message) => {
  const { ok, checks } = await verify(judge, problem, { quick: true });
  expect(ok).toBe(false);
  expect(checks.find((check) => !check.ok)).toMatchObject({ name, message: expect.stringMatching(message) });
});

it.each([
  ["a narrow ladder", broken("problem.ts", "2 ** 3", "2 ** 6"), "ladders", /Make its top 256 times its bottom/],
  [
    "a reference over its bound",
    broken("problem.json", '"solve": "n"', '"solve": "sqrt(n)"'),
    "ladders",
    /reference breaks the bound/,
  ],
  [
    "a misfiled example",
    broken("solutions/accepted/linked-chains.ts", "lower.reverse()", "lower"),
    "solutions/accepted/linked-chains.ts",
    /filed as accepted but gets wrong-answer/,
  ],
])("catches %s in full", async (_, problem, name, message) => {
  const { checks } = await verify(judge, problem);
  expect(checks.find((check) => !check.ok)).toMatchObject({ name, message: expect.stringMatching(message) });
});

it("gives a judge error, without the hidden input, when a problem's code fails", async () => {
  const problem = broken("problem.ts", "hullTests(sorted)", "hullTests()");
  const report = await judge.judge(problem, original.files.get("solutions/accepted/linked-chains.ts"));
  expect(report).toMatchObject({ verdict: "judge-error", message: expect.not.stringMatching(/\d/) });
});

it("advises on the kinds of hostile ladder that a problem lacks, and passes it", async () => {
  const { checks } = await verify(judge, broken("problem.ts", /\n {4}"hidden-arcs":.*\n {2}\},\n/s, "\n  },\n"));
  expect(checks.find(({ name }) => name === "ladders")).toMatchObject({
    ok: true,
    message: expect.stringMatching(/Advice: no ladder is marked as having a hostile order.*uneven spread.*degenerate/),
  });
});
