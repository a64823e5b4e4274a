import { loadCatalogue } from "../../server/catalogue/catalogue.ts";
import { examplesOf } from "../../server/catalogue/examples.ts";
import type { Entry } from "./entry.ts";
import { LINEAR } from "./linear.ts";
import { ONE_LOG_OVER } from "./one-log-over.ts";
import { QUERIES } from "./queries.ts";
import { SORTING } from "./sorting.ts";

export const catalogue = loadCatalogue();

/** Written to test the meter and the growth rule. No ladder was fitted to them. */
export const PROBES: Entry[] = [...SORTING, ...LINEAR, ...QUERIES];

/** The problems' own correct solutions. Each states its complexity in its opening comment. */
export const EXAMPLES: Entry[] = catalogue.list().flatMap((problem) =>
  examplesOf(problem)
    .filter(({ expected }) => expected === "accepted" || expected === "too-slow")
    .map(({ path, expected, source }) => {
      const name = path.replace(/^.*\/|\.[jt]s$/g, "");
      const slow = ONE_LOG_OVER[problem.id]?.includes(name) ? "one log over" : "polynomial";
      const complexity = /[OΘ]\(((?:[^()]|\([^()]*\))+)\)/.exec(/^(\/\/.*\n)*/.exec(source)[0])?.[1];
      return { problem: problem.id, name, complexity, standing: expected === "accepted" ? "within" : slow, source };
    }),
);
