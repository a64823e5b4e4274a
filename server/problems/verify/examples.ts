import { type Example, examplesOf } from "../../judge/examples.ts";
import { tryFixedTests } from "../../judge/fixed/trial.ts";
import type { Judge } from "../../judge/judge.ts";
import { tryAllTests } from "../../judge/trial.ts";
import { fileOf, hasFixedTests, type Problem } from "../../model/problem.ts";
import { type Report, VERDICTS, type Verdict } from "../../model/report.ts";

const REQUIRED: readonly Verdict[] = ["accepted", "wrong-answer", "too-slow"];

export function checkStrayExamples(problem: Problem): string {
  const examples = examplesOf(problem);
  const stray = [...problem.files.keys()].find(
    (path) => /^solutions\/.*\.[jt]s$/.test(path) && !examples.some((example) => example.path === path),
  );
  if (stray) throw new Error(`Move ${stray} into a folder named for its verdict: ${VERDICTS.join(", ")}.`);
  return `${examples.length} example solutions`;
}

export function checkExampleFolders(problem: Problem): string {
  const summary = checkStrayExamples(problem);
  const examples = examplesOf(problem);
  const lacking = REQUIRED.find((verdict) => !examples.some(({ expected }) => expected === verdict));
  if (lacking) throw new Error(`Add a solution under solutions/${lacking}/, to show that the tests give that verdict.`);
  return summary;
}

const ADVICE: Partial<Record<Verdict, string>> = {
  "wrong-answer": "Add a small or degenerate test that catches it.",
  "too-slow": "Add a ladder that is its worst case, or lengthen one.",
};

/** A judge error tells a student nothing of its cause. The author needs it, so the trial runs again uncaught. */
async function reportOn(judge: Judge, problem: Problem, source: string): Promise<Report> {
  const report = await judge.judge(problem, source);
  if (report.verdict !== "judge-error") return report;
  try {
    if (hasFixedTests(problem)) return await tryFixedTests(await judge.fixedContender(problem, source));
    return await tryAllTests(await judge.contender(problem, source));
  } catch (error) {
    throw new Error(`The problem's own code fails while judging it: ${(error as Error).message}\nMend that code.`);
  }
}

const withLine = ({ message, location }: Report): string =>
  location && !/\bline \d/.test(message) ? `${message} (line ${location.line})` : message;

export async function checkExample(judge: Judge, problem: Problem, example: Example): Promise<string> {
  const report = await reportOn(judge, problem, example.source);
  const [verdict, message] = [report.verdict, withLine(report)];
  if (verdict !== example.expected) {
    const advice = verdict === "accepted" && !hasFixedTests(problem) ? ADVICE[example.expected] : undefined;
    throw new Error(
      `It is filed as ${example.expected} but gets ${verdict}: ${message} ${advice ?? "Mend it, or move it."}`,
    );
  }
  if (verdict === "too-slow" && report.tests.at(-1)?.stage !== "ladder") {
    throw new Error(`It runs out of steps before the ladders, on ${report.failedTest}. Make that test smaller.`);
  }
  return verdict === "accepted" && report.referenceSteps > 0
    ? `${(report.steps / report.referenceSteps).toFixed(2)}× the reference's steps`
    : message;
}

export async function checkStarter(judge: Judge, problem: Problem): Promise<string> {
  const report = await reportOn(judge, problem, fileOf(problem, "starter"));
  const [verdict, message] = [report.verdict, withLine(report)];
  if (verdict === "wrong-answer" || verdict === "runtime-error") return `compiles, and gets ${verdict}`;
  const advice = verdict === "compile-error" ? "Mend starter.ts." : "Make starter.ts give a wrong answer at once.";
  throw new Error(`The starter should compile and leave the task undone, but gets ${verdict}: ${message}\n${advice}`);
}
