// Turns a generated input and the reference's answer into a case that a solution can be run on.
import type { Checker } from "../../languages/author/sandbox.ts";
import type { Run } from "../../model/report.ts";
import type { PublicCase, TestCase } from "../test-source.ts";
import type { TestData, TestGenerator } from "./generator.ts";

/** The seed of a solution's random numbers on users' own inputs. */
export const PUBLIC_SEED = "open";

/** A larger input would make an unreadable picture. */
const MAX_DRAWN_CHARS = 30_000;

export interface Conditions extends Pick<TestCase, "seed" | "work"> {
  hidden?: boolean;
  checker?: Checker;
  oversized?: boolean;
}

export function caseOf(generator: TestGenerator, { input, expected }: TestData, conditions: Conditions): TestCase {
  const { seed, work, hidden = false, checker = generator.code, oversized } = conditions;
  return {
    input: generator.programInput(input),
    seed,
    hidden,
    work,
    memoryMb: generator.memoryMb(oversized),
    // Right answers differ in form, such as digits and extra fields, but not by this much.
    maxAnswerChars: 1024 * 1024 + 10 * expected.length,
    async check(given) {
      const answer = generator.answerJson(given);
      // The reference's own answer needs no check.
      return answer === expected ? { verdict: "right" } : checker.check(input, answer, expected, oversized);
    },
  };
}

async function draw({ code }: TestGenerator, { input, expected }: TestData, answer?: string): Promise<Run["figures"]> {
  if (input.length > MAX_DRAWN_CHARS) return { answer: [], expected: [] };
  const drawable = answer && answer.length <= 10 * MAX_DRAWN_CHARS ? answer : undefined;
  const right = await code.call("picture", input, expected);
  return { answer: answer === expected ? right : await code.call("picture", input, drawable), expected: right };
}

export function publicCaseOf(generator: TestGenerator, data: TestData, conditions: Conditions): PublicCase {
  return {
    ...caseOf(generator, data, conditions),
    shown: { input: JSON.parse(data.input), expected: JSON.parse(data.expected) },
    passMessage: "the answer is right",
    parse: (answer) => JSON.parse(generator.answerJson(answer)),
    draw: (answer) => draw(generator, data, answer === undefined ? undefined : generator.answerJson(answer)),
  };
}
