import type { Spec } from "./spec.ts";

/** A problem's folder, held in memory, so that it can come from a disk, a database or another machine. */
export interface Problem {
  readonly id: string;
  readonly spec: Spec;
  /** Text by path inside the folder, such as "statement.md" or "solutions/accepted/quickhull.ts". */
  readonly files: ReadonlyMap<string, string>;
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

export const kindOf = (problem: Problem): "batch" | "online" => ("solve" in problem.spec.bounds ? "batch" : "online");

/** What solving the problem adds to a student's score. */
export const pointsOf = (problem: Problem): number => 10 * problem.spec.difficulty;

/** One of the files that every problem has. */
export function fileOf(problem: Problem, file: keyof typeof FILES): string {
  const text = problem.files.get(FILES[file]);
  if (text === undefined) throw new ProblemFormatError(`The problem ${problem.id} has no ${FILES[file]}.`);
  return text;
}
