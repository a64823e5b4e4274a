// The commands that need no server: problems, judge, run and verify.
import { availableParallelism } from "node:os";
import { MAX_INPUT_CHARS } from "../judge/public-run.ts";
import { kindOf, type Problem } from "../model/problem.ts";
import type { Explanation, Progress } from "../model/report.ts";
import { decodeText } from "../model/text/decode.ts";
import { type Verification, verify } from "../problems/verify/verify.ts";
import { summaryOf } from "../web/models/problem.ts";
import { type CommonOptions, print, printable, readUserFile, showStatus, UsageError } from "./common.ts";
import { catalogueOf, findProblem, languageFor, readSourceFile, withJudge } from "./local-judge.ts";
import { indent, showExplanation, showReport, showRun, table } from "./terminal.ts";

/** A problem in the command's JSON. It has the bounds as problem.json does, whereas the site's API has them in words. */
function entryOf(problem: Problem): object {
  const { memoryMb: _memoryMb, ...summary } = summaryOf(problem);
  const { bounds, expected, cpuSeconds } = problem.spec;
  return { ...summary, bounds, expected, cpuSeconds };
}

export function listProblems(options: CommonOptions): void {
  const problems = catalogueOf(options).list();
  print(options, problems.map(entryOf), () =>
    [...Map.groupBy(problems.map(summaryOf), ({ chapter }) => chapter)]
      .map(([chapter, own]) => `${chapter}\n${indent(table(own.map(({ id, title, bounds }) => [id, title, bounds])))}`)
      .join("\n\n"),
  );
}

export async function judgeFile(
  name: string,
  file: string,
  options: CommonOptions & { explain: boolean; language?: string },
): Promise<void> {
  const problem = findProblem(name, options);
  const source = readSourceFile(file);
  const language = languageFor(file, options);
  await withJudge(options, async (judge) => {
    const onProgress = ({ done, total, test }: Progress): void => showStatus(`${done} of ${total} tests: ${test.name}`);
    showStatus("Preparing the tests");
    const report = await judge.judge(problem, source, { language, onProgress });
    process.exitCode = report.verdict === "accepted" ? 0 : 1;
    showStatus("");
    if (!options.json) console.log(printable(showReport(report, source)));
    showStatus(report.verdict === "accepted" || report.verdict === "too-slow" ? "Profiling" : "Shrinking the input");
    const explanation: Explanation = options.explain ? await judge.explain(problem, source, report, { language }) : {};
    showStatus("");
    const text = showExplanation(explanation, source, kindOf(problem));
    if (options.json || text) print(options, { ...report, ...explanation }, () => `\n${text}`);
  });
}

/** The input is JSON. For a stdio problem it may also be plain text. */
function readInputFile(path: string, isStdio: boolean): unknown {
  const text = decodeText(readUserFile(path, 2 * MAX_INPUT_CHARS, `${MAX_INPUT_CHARS / 1024 ** 2} MiB`));
  if (isStdio && !/^\s*\{\s*"args"\s*:/.test(text)) return text;
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new UsageError(`${path} is not JSON: ${(error as Error).message}`);
  }
}

export async function runFile(
  name: string,
  file: string | undefined,
  options: CommonOptions & { input: string; language?: string },
): Promise<void> {
  const problem = findProblem(name, options);
  const source = file === undefined ? undefined : readSourceFile(file);
  const input = readInputFile(options.input, kindOf(problem) === "stdio");
  const {
    figures: _figures,
    input: _input,
    ...shown
  } = await withJudge(options, (judge) => judge.run(problem, source, input, { language: languageFor(file, options) }));
  print(options, shown, () => showRun(shown, source, kindOf(problem)));
  // The command shows what a solution does, so any answer is a success, even a wrong one.
  process.exitCode = "answer" in shown ? 0 : 1;
}

function showVerification({ id, ok, checks }: Verification, verbose: boolean): string {
  const lines = checks
    .filter((check) => verbose || !check.ok || check.warning)
    .map(
      ({ name, ok, warning, message }) =>
        `  ${warning ? "note" : ok ? "ok  " : "FAIL"} ${name}: ${message.replaceAll("\n", "\n         ")}`,
    );
  return [`${ok ? "ok  " : "FAIL"} ${id}`, ...lines].join("\n");
}

export async function verifyProblems(
  names: string[],
  options: CommonOptions & { quick?: boolean; verbose?: boolean },
): Promise<void> {
  const problems =
    names.length > 0 ? names.map((name) => findProblem(name, options, true)) : catalogueOf(options).list();
  const results: Verification[] = [];
  await withJudge(options, async (judge) => {
    const waiting = problems.entries();
    const work = async (): Promise<void> => {
      for (const [index, problem] of waiting) {
        results[index] = await verify(judge, problem, {
          quick: options.quick,
          onCheck: ({ name }) => showStatus(`${index + 1} of ${problems.length}: ${problem.id}, ${name}`),
        });
        showStatus("");
        if (!options.json)
          console.log(printable(showVerification(results[index], options.verbose ?? names.length === 1)));
      }
    };
    await Promise.all(Array.from({ length: availableParallelism() }, work));
  });
  const failed = results.filter(({ ok }) => !ok).length;
  print(options, results, () => `${results.length - failed} passed, ${failed} failed`);
  process.exitCode = failed > 0 ? 1 : 0;
}
