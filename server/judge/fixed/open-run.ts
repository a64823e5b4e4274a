import type { Execution } from "../../languages/javascript/execute.ts";
import { type Ruling, sentence } from "../../languages/javascript/failure.ts";
import { InvalidInput } from "../../model/errors.ts";
import type { Run } from "../../model/report.ts";
import { KEPT_LOG_CHARS } from "../open-run.ts";
import type { FixedSuite, Standard } from "./suite.ts";
import { textOf } from "./tests.ts";
import { attemptOn, type FixedContender, runOn, standardOf } from "./trial.ts";

/** What an open run's output is held to, and what is shown as expected. */
export type OpenStandard = Standard & { shown: string };

export function runOf(input: string, ruling: Ruling, execution?: Execution, expected?: string): Run {
  return {
    verdict: ruling.verdict,
    message: sentence(ruling.message),
    ...(ruling.location && { location: ruling.location }),
    input: { args: [input] },
    ...(execution && !execution.failure && { answer: execution.answer }),
    ...(expected !== undefined && { expected }),
    steps: execution?.steps ?? 0,
    log: execution?.log ?? "",
    figures: { answer: [], expected: [] },
  };
}

/** Secret tests are never looked at here: a match would confirm a guess at one. */
export function sampleFor({ tests }: FixedSuite, input: string): OpenStandard | undefined {
  const sample = tests.find((test) => test.stage === "sample" && textOf(test.input).trimEnd() === input.trimEnd());
  return sample && { ...standardOf(sample), shown: textOf(sample.shown) };
}

/**
 * Runs a solution on a text that is no secret. Only a sample has an answer to compare with: without a validator,
 * nothing says that another input has a right output at all.
 */
export async function runFixed(contender: FixedContender, input: string): Promise<Run> {
  const setting = { input, hidden: false, keepLogChars: KEPT_LOG_CHARS };
  const sample = sampleFor(contender.suite, input);
  if (sample) {
    const { execution, ...ruling } = await attemptOn(contender, { ...sample, keepLogChars: KEPT_LOG_CHARS });
    return runOf(input, ruling, execution, sample.shown);
  }
  const { execution, ruling } = await runOn(contender, setting);
  const message = "your solution ran to its end. Only the samples have an answer to compare with";
  return runOf(input, ruling ?? { verdict: "accepted", message }, execution);
}

/** What stands in for running the reference, where the problem has no accepted solution either. */
export function recallSample(suite: FixedSuite, input: string): Run {
  const sample = sampleFor(suite, input);
  if (!sample)
    throw new InvalidInput("This problem has no reference solution, and the input is not one of its samples.");
  const run = runOf(input, { verdict: "accepted", message: "this is the sample's answer" }, undefined, sample.shown);
  return { ...run, answer: sample.shown };
}
