// The runs beyond a problem's tests that the growth rule may ask for.

import type { Checker } from "../../languages/author/sandbox.ts";
import type { Task } from "../../languages/language.ts";
import { JudgeError } from "../../model/errors.ts";
import type { MeasuredTest } from "../../model/tests.ts";
import { taskFor } from "../attempt.ts";
import type { ExtraRuns } from "../growth/evidence.ts";
import type { CompiledSubmission, TestCase } from "../test-source.ts";
import { caseOf } from "./cases.ts";
import type { TestGenerator } from "./generator.ts";
import { solverSeed } from "./plan.ts";

/** The allowance is the step budget of a test on which the reference takes this many steps. */
const ALLOWANCE_REFERENCE_STEPS = 15_000_000;

export function extraRunsOf(submission: CompiledSubmission, generator: TestGenerator, checker: Checker): ExtraRuns {
  const { language, program } = submission;

  async function prepare(test: MeasuredTest): Promise<{ task: Task; check: TestCase["check"] }> {
    const work = { referenceSteps: Math.max(ALLOWANCE_REFERENCE_STEPS, test.reference.steps) };
    const conditions = { seed: solverSeed(test.seed), hidden: true, work, checker, oversized: test.oversized };
    const testCase = caseOf(generator, await generator.dataOf(test), conditions);
    return { task: taskFor(submission, testCase), check: testCase.check };
  }

  return {
    allowance: language.stepBudget(ALLOWANCE_REFERENCE_STEPS),
    async measure(ladder, size, repeat, budget) {
      const test = await generator.extraRung(ladder, size, repeat);
      if (!test) return undefined;
      const { task, check } = await prepare(test);
      // A shared isolate was made for the problem's own memory limit.
      const { failure, answer, parts } = await program.run({
        ...task,
        limits: { ...task.limits, steps: budget },
        fresh: test.oversized,
      });
      if (failure) return undefined;
      const result = await check(answer).catch((error: unknown) => {
        // A checker need not work above the limits either.
        if (!(test.oversized && error instanceof JudgeError)) throw error;
      });
      return result?.verdict === "right" ? { test, parts } : undefined;
    },
    async profile(test) {
      const profile = await program.profile((await prepare(test)).task);
      return profile?.complete ? profile.byPart : undefined;
    },
  };
}
