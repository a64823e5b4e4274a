import type { Asset } from "./asset.ts";
import type { Spec } from "./spec.ts";

/** A problem's folder as plain data. `structuredClone` and `v8.serialize` carry all of it, to another machine too. */
export interface Problem {
  readonly id: string;
  readonly spec: Spec;
  /** Text by path inside the folder, such as "statement.md" or "solutions/accepted/quickhull.ts". */
  readonly files: ReadonlyMap<string, string>;
  /** Figures and fixed tests by path, such as "map.png" or "tests/secret/1.in". */
  readonly assets: ReadonlyMap<string, Asset>;
}

/** A problem's files are missing or malformed. The message is for its author. */
export class ProblemFormatError extends Error {}

export const FILES = {
  spec: "problem.json",
  definition: "problem.ts",
  reference: "reference.ts",
  brute: "brute.ts",
  starter: "starter.ts",
  statement: "statement.md",
  editorial: "editorial.md",
} as const;

export type Kind = "batch" | "online" | "stdio";

export const kindOf = ({ spec }: Problem): Kind => spec.kind ?? ("solve" in spec.bounds ? "batch" : "online");

/** Whether the problem has its tests as files and a CPU limit, in place of generators and a bound. */
export const hasFixedTests = ({ spec }: Problem): boolean => spec.cpuSeconds !== undefined;

/** The optional checker of a problem with fixed tests. */
export const CHECKER_FILE = "checker.ts";

/** The chapter that a problem from a contest's package starts in. */
export const CONTEST_CHAPTER = "Contest problems";

/** What solving the problem adds to a student's score. */
export const pointsOf = (problem: Problem): number => 10 * problem.spec.difficulty;

const NO_EDITORIAL = "This problem has no editorial.\n";

/** One of the files that every problem has. With fixed tests the editorial is optional. */
export function fileOf(problem: Problem, file: keyof typeof FILES): string {
  const text =
    problem.files.get(FILES[file]) ?? (hasFixedTests(problem) && file === "editorial" ? NO_EDITORIAL : undefined);
  if (text === undefined) throw new ProblemFormatError(`The problem ${problem.id} has no ${FILES[file]}.`);
  return text;
}
