import { callsOf, type Input, toFile } from "../../../../checkers/kit/apply.ts";
import type { Definition } from "../../../../checkers/kit/definition.ts";
import { Fault } from "../../../../checkers/kit/faults.ts";
import type { Mark } from "../../../../checkers/kit/figure.ts";
import type { CheckResult } from "../../../model/tests.ts";
import { AnswerWriter } from "../../javascript/harness/answer-writer.ts";

type Callable = (...args: unknown[]) => unknown;

/** A solution's exports. */
export type Solution = Record<string, Callable>;

/** A problem's code, as its bundle hands it over. */
export interface Subject {
  definition: Definition;
  reference: Solution;
  brute?: Solution;
}

export interface Finding {
  blames: Fault["blames"];
  message: string;
  marks: Mark[];
}

/** The Fault that `work` throws, if any. */
export function findingOf(work: () => void): Finding | undefined {
  try {
    work();
  } catch (error) {
    if (!Fault.is(error)) throw error;
    return { blames: error.blames, message: error.message, marks: error.marks };
  }
}

/** Runs a check to its end. An answer is right only if `check` returns. */
export function resultOf(check: () => void): CheckResult {
  const finding = findingOf(check);
  if (!finding) return { verdict: "right" };
  const { blames, message, marks } = finding;
  if (blames !== "answer") throw new Error(`The checker blames the ${blames}: ${message}`);
  return { verdict: "wrong", message, marks };
}

export const copy = <T>(value: T): T => JSON.parse(JSON.stringify(value));

/** Runs an author's own solution without the meter. Its answer goes through JSON just as a submission's does. */
export function answerOf(definition: Definition, solution: Solution, input: Input): unknown {
  const own = copy(input);
  const snapshot = (value: unknown): unknown => {
    const writer = new AnswerWriter(Number.MAX_SAFE_INTEGER);
    if (!writer.value(value)) throw new Error(`It returned a malformed answer: ${JSON.stringify(writer.failure)}`);
    return JSON.parse(writer.result());
  };
  const { args } = toFile(definition, own);
  if (definition.kind !== "online") return snapshot(solution.solve(...args));
  const structure = solution.build(...args) as Solution;
  return callsOf(own).map(([method, ...rest]) => {
    const result = structure[method](...rest);
    return definition.methods[method].result.kind === "nothing" ? null : snapshot(result);
  });
}
