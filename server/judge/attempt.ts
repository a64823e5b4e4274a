// Runs a solution on one input, and checks its answer.
import type { Execution, Task } from "../languages/language.ts";
import type { Attempt, CompiledSubmission, TestCase } from "./test-source.ts";

/** Under a CPU limit steps are still counted, for the leaderboard and the profile, but never run out. */
const NO_BUDGET = 2 ** 50;

export function taskFor({ language, slowness, signal }: CompiledSubmission, testCase: TestCase): Task {
  const { input, seed, hidden, work, memoryMb, maxAnswerChars: answerChars } = testCase;
  const steps = "cpuSeconds" in work ? NO_BUDGET : language.stepBudget(work.referenceSteps);
  const cpuMs = slowness * ("cpuSeconds" in work ? 1000 * work.cpuSeconds : language.cpuLimitMs(steps));
  return { input, seed, hidden, limits: { steps, cpuMs, memoryMb, answerChars }, signal };
}

async function verdictOn(
  { work, check }: TestCase,
  execution: Execution,
): Promise<Omit<Attempt, "execution" | "budget">> {
  const { failure, answer } = execution;
  // Without a budget, "too-slow" can only mean that the CPU time ran out.
  if ((failure?.verdict === "time-limit" || failure?.verdict === "too-slow") && "cpuSeconds" in work) {
    return { verdict: "time-limit", message: `your solution used up its ${work.cpuSeconds} s of CPU time`, marks: [] };
  }
  if (failure) return { ...failure, marks: [] };
  const result = await check(answer);
  if (result.verdict === "right") return { verdict: "accepted", message: "the answer is right", marks: [] };
  return { verdict: "wrong-answer", message: result.message, marks: result.marks };
}

export async function attempt(
  submission: CompiledSubmission,
  testCase: TestCase,
  options: Pick<Task, "keepLogChars" | "fresh"> = {},
): Promise<Attempt> {
  const task = { ...taskFor(submission, testCase), ...options };
  const execution = await submission.program.run(task);
  const ruling = await verdictOn(testCase, execution);
  // A wrong answer is confirmed, so that a fault in what a language reuses between runs can't refuse an honest solution.
  if (ruling.verdict === "wrong-answer" && !task.fresh)
    return attempt(submission, testCase, { ...options, fresh: true });
  const steps = execution.steps >= NO_BUDGET ? 0 : Math.min(execution.steps, task.limits.steps);
  return {
    ...ruling,
    execution: { ...execution, steps },
    budget: "cpuSeconds" in testCase.work ? 0 : task.limits.steps,
  };
}
