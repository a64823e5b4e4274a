import { sentence } from "../languages/javascript/failure.ts";
import type { Run } from "../model/report.ts";
import { attempt, type Contender } from "./attempt.ts";
import type { Suite, TestData } from "./suite.ts";

export const KEPT_LOG_CHARS = 16 * 1024;
/** A larger input would make an unreadable picture. */
const MAX_DRAWN_CHARS = 30_000;

/** The seed of `Math.random` on users' own inputs. */
export const OPEN_SEED = "open";

export async function figuresFor(
  suite: Suite,
  { input, expected }: TestData,
  answer?: string,
): Promise<Run["figures"]> {
  if (input.length > MAX_DRAWN_CHARS) return { answer: [], expected: [] };
  const drawable = answer && answer.length <= 10 * MAX_DRAWN_CHARS ? answer : undefined;
  const right = await suite.code.call("picture", input, expected);
  return { answer: answer === expected ? right : await suite.code.call("picture", input, drawable), expected: right };
}

/** Runs a solution on an input that is no secret, and keeps everything: its answer, its log and the pictures. */
export async function runInTheOpen(contender: Contender, data: TestData, seed: string, budget: number): Promise<Run> {
  const conditions = { ...data, seed, budget, hidden: false, keepLogChars: KEPT_LOG_CHARS };
  const { verdict, message, location, execution, marks } = await attempt(contender, conditions);
  const figures = await figuresFor(contender.suite, data, execution.answer);
  return {
    verdict,
    message: sentence(message),
    ...(location && { location }),
    input: JSON.parse(data.input),
    ...(execution.answer !== "" && { answer: JSON.parse(execution.answer) }),
    expected: JSON.parse(data.expected),
    steps: Math.min(execution.steps, budget),
    log: execution.log,
    figures: { ...figures, answer: figures.answer.length > 0 ? [...figures.answer, ...marks] : [] },
  };
}
