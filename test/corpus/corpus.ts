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
