// The checks of a problem with fixed tests.

import { pathsAbove, textOf } from "../../judge/fixed/files.ts";
import type { FixedSuite } from "../../judge/fixed/suite.ts";
import { CHECKER_FILE, FILES, type Problem } from "../../model/problem.ts";
import { counted } from "../../model/text/count.ts";
import { checkStrayExamples } from "./examples.ts";

const JUNK = "junk ☃ junk\n";
/** Junk is tried on this many tests. */
const PROBED_TESTS = 8;

export function checkFixedFiles(problem: Problem): string {
  if (!problem.files.get(FILES.statement)?.trim()) throw new Error(`Add ${FILES.statement}.`);
  return checkStrayExamples(problem);
}

export function checkFixedTests({ files: tests, problem }: FixedSuite): string {
  const samples = tests.filter(({ stage }) => stage === "sample").length;
  if (samples === tests.length) throw new Error("Add a secret test, as .in and .ans files under tests/secret/.");
  const paths = new Set(tests.flatMap(({ name }) => pathsAbove(name)));
  const unknown = Object.keys(problem.spec.groups ?? {}).find((path) => !paths.has(path));
  if (unknown)
    throw new Error(`"groups" in ${FILES.spec} names "${unknown}", but no test lies under tests/${unknown}.`);
  return `${counted(samples, "sample")} and ${counted(tests.length - samples, "secret test")}`;
}

/** An `.ans` file may be anything that the checker can use, so only a sample's shown output must be accepted. */
export async function checkFixedChecker(suite: FixedSuite): Promise<string> {
  for (const test of suite.files.slice(0, PROBED_TESTS)) {
    const shown = test.stage === "sample" ? await suite.check(test, textOf(test.shown), false) : undefined;
    if (shown?.verdict === "wrong") {
      throw new Error(`${CHECKER_FILE} refuses the output shown for ${test.name}: ${shown.message}`);
    }
    // An empty output may be right or wrong, but the checker must not crash on it.
    await suite.check(test, "", false);
    if ((await suite.check(test, JUNK, false)).verdict === "right") {
      throw new Error(`${CHECKER_FILE} accepts junk on ${test.name}. Make it call \`wrong\` for a wrong output.`);
    }
  }
  return "accepts the samples' outputs and refuses junk";
}
