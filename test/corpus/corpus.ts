import { readdirSync, readFileSync } from "node:fs";
import { examplesOf } from "../../server/judge/examples.ts";
import { loadCatalogue } from "../../server/problems/catalogue/catalogue.ts";
import type { Entry } from "./entry.ts";
import { LINEAR } from "./linear.ts";
import { ONE_LOG_OVER } from "./one-log-over.ts";
import { QUERIES } from "./queries.ts";
import { SORTING } from "./sorting.ts";

export const catalogue = loadCatalogue();

/** Written to test the meter and the growth rule. No ladder was fitted to them. */
export const PROBES: Entry[] = [...SORTING, ...LINEAR, ...QUERIES];

/** From the source's opening comment. */
const complexityOf = (source) => /[OΘ]\(((?:[^()]|\([^()]*\))+)\)/.exec(/^(\/\/.*\n)*/.exec(source)[0])?.[1];

const studentsFolder = new URL("students/", import.meta.url);

/** Each written from its problem's statement alone, and named after the problem. */
export const STUDENTS: Entry[] = readdirSync(studentsFolder).map((file) => {
  const source = readFileSync(new URL(file, studentsFolder), "utf8");
  const problem = file.replace(/\..*/, "");
  return { problem, name: "from the statement alone", complexity: complexityOf(source), standing: "within", source };
});

const LABELS = { accepted: "within", logslow: "one log over", slow: "polynomial", wrong: "wrong" };

/** The files <problem>/<label>.<name>.js in a folder. */
function labelledIn(name): Entry[] {
  const folder = new URL(`${name}/`, import.meta.url);
  const paths = readdirSync(folder, { recursive: true }).filter((path) => path.endsWith(".js"));
  return paths.sort().map((path) => {
    const [problem, label, name] = path.split(/[/.]/);
    const source = readFileSync(new URL(path, folder), "utf8");
    return { problem, name, complexity: complexityOf(source), standing: LABELS[label], source };
  });
}

/** Awkward honest solutions and ones a log factor over, written from the statements. The rule was tuned on them. */
export const TUNING = labelledIn("tuning");

/** The set behind the figures in docs/growth.md. A set gives blind figures only for the rule that was fixed before it. */
export const BLIND = labelledIn("blind");

/** The problems' own correct solutions. */
export const EXAMPLES: Entry[] = catalogue.list().flatMap((problem) =>
  examplesOf(problem)
    .filter(({ expected }) => expected === "accepted" || expected === "too-slow")
    .map(({ path, expected, source }) => {
      const name = path.replace(/^.*\/|\.[jt]s$/g, "");
      const slow = ONE_LOG_OVER[problem.id]?.includes(name) ? "one log over" : "polynomial";
      const complexity = complexityOf(source);
      return { problem: problem.id, name, complexity, standing: expected === "accepted" ? "within" : slow, source };
    }),
);
