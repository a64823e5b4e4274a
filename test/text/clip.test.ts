import { expect, test } from "vitest";
import { clip, startOf } from "../../server/model/text/clip.ts";
import { read } from "../icpc/support.ts";
import { sumProblem } from "../stdio/support.ts";
import { useJudge } from "../support/judge.ts";

const judge = useJudge();

/** JSON escapes exactly those surrogates that have lost their other half. */
const expectWhole = (value) => {
  expect(JSON.stringify(value)).toContain("😀");
  expect(JSON.stringify(value)).not.toMatch(/\\ud[89a-f]|\ufffd/);
};

test.each(["😀", "🇨🇿", "👩‍👩‍👧", "e\u0301"])("text is cut between one %s and the next", (character) => {
  const text = character.repeat(5);
  for (let length = character.length; length <= text.length; length++) {
    expect(startOf(text, length)).toBe(character.repeat(Math.floor(length / character.length)));
  }
  expect([clip(text, text.length), clip(text, text.length - 1)]).toEqual([text, `${character.repeat(4)}…`]);
});

const CHECKER = `import { compareOutput } from "geojudge/problem"; export default (t) => compareOutput(t.output, t.answer);`;

test.each([
  ["a wrong output", "console.log(TEXT)", {}],
  ["a checker's message", "console.log(TEXT)", { "checker.ts": CHECKER }],
  ["an exception and the log", "console.error(TEXT); throw new Error(TEXT)", {}],
  ["a compile error", "import a from TEXT; a()", {}],
])("%s keeps its characters whole", async (_, program, files) => {
  const problem = sumProblem({}, files);
  // Wherever the cut falls, it is inside an emoji for one of the two.
  for (const prefix of ["", "x"]) {
    const source = program.replaceAll("TEXT", `"${prefix}${"😀".repeat(20_000)}"`);
    const report = await judge.judge(problem, source);
    expectWhole([report, await judge.explain(problem, source, report)]);
  }
});

test.each(["", "x"])("a package's long name and credits keep their characters whole, after %j", async (prefix) => {
  const long = prefix + "😀".repeat(400);
  const { problem, holds } = await read({
    "problem.yaml": ["name", "author", "source", "validator_flags"].map((key) => `${key}: ${long}\n`).join(""),
  });
  expectWhole([problem.spec, holds]);
});
