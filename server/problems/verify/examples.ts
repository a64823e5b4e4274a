import { type Example, examplesOf } from "../../judge/examples.ts";
import type { Judge } from "../../judge/judge.ts";
import type { Language } from "../../languages/language.ts";
import { DEFAULT_LANGUAGE, languageOfFile } from "../../languages/languages.ts";
import { CONTEST_CHAPTER, hasFixedTests, type Problem } from "../../model/problem.ts";
import { type Report, VERDICTS, type Verdict } from "../../model/report.ts";
import { counted } from "../../model/text/count.ts";

const REQUIRED: readonly Verdict[] = ["accepted", "wrong-answer", "too-slow"];

/**
 * A contest's solutions were filed on another judge, and its tests stand without them. Packages that were imported before
 * `lenientExamples` existed are known by their chapter and credits.
 */
export function hasLenientExamples(problem: Problem): boolean {
  const { lenientExamples, chapter, credits } = problem.spec;
  return hasFixedTests(problem) && (lenientExamples ?? (chapter === CONTEST_CHAPTER && credits !== undefined));
}

export function checkStrayExamples(problem: Problem): string {
  const examples = examplesOf(problem);
  const stray = [...problem.files.keys()].find(
    (path) =>
      path.startsWith("solutions/") && languageOfFile(path) && !examples.some((example) => example.path === path),
  );
  if (stray) throw new Error(`Move ${stray} into a folder named for its verdict: ${VERDICTS.join(", ")}.`);
  return counted(examples.length, "example solution");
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

/** A judge error tells a student nothing of its cause, which the author needs. */
async function reportOn(judge: Judge, problem: Problem, source: string, language: Language): Promise<Report> {
  let cause: Error | undefined;
  const onError = (error: Error): void => {
    cause = error;
  };
  const report = await judge.judge(problem, source, { language, onError });
  if (cause) throw new Error(`The problem's own code fails while judging it: ${cause.message}\nMend that code.`);
  return report;
}

const withLine = ({ message, location }: Report): string =>
  location && !/\bline \d/.test(message) ? `${message} (line ${location.line})` : message;

export async function checkExample(judge: Judge, problem: Problem, example: Example): Promise<string> {
  const report = await reportOn(judge, problem, example.source, example.language);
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
  const report = await reportOn(judge, problem, DEFAULT_LANGUAGE.starter(problem), DEFAULT_LANGUAGE);
  const [verdict, message] = [report.verdict, withLine(report)];
  if (verdict === "wrong-answer" || verdict === "runtime-error") return `compiles, and gets ${verdict}`;
  const advice = verdict === "compile-error" ? "Mend starter.ts." : "Make starter.ts give a wrong answer at once.";
  throw new Error(`The starter should compile and leave the task undone, but gets ${verdict}: ${message}\n${advice}`);
}
