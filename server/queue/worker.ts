import type { Judge } from "../judge/judge.ts";
import { languageById } from "../languages/languages.ts";
import type { Problem } from "../model/problem.ts";
import type { Job, Outcome, Worker } from "./queue.ts";

/** Each test has limits of its own, so only a fault in geojudge can make a job take this long. */
const JOB_TIMEOUT_MS = 30 * 60_000;

/** Runs one job. It rejects if the signal aborts it. */
export type JobRunner = (job: Job, problem: Problem, options: Parameters<Worker>[1]) => Promise<Outcome>;

/** Runs jobs with a judge in this process. */
export function judgeRunner(judge: Pick<Judge, "judge" | "explain">): JobRunner {
  return async (job, problem, { signal, onProgress }) => {
    const options = { language: languageById(job.language), signal };
    if (job.kind === "explain") {
      return { kind: "explained", explanation: await judge.explain(problem, job.source, job.report, options) };
    }
    const report = await judge.judge(problem, job.source, { ...options, onProgress });
    if (report.verdict !== "judge-error") return { kind: "judged", report };
    // The cause may have passed, as when one of the judge's processes was killed.
    return { kind: "judged", report: await judge.judge(problem, job.source, options) };
  };
}

/** A worker needs only a judge and the problems. `runInterrupted` takes the jobs that are marked `interrupted`. */
export function createWorker(
  judge: Pick<Judge, "judge" | "explain">,
  problems: { get(id: string): Problem | undefined },
  runInterrupted: JobRunner = judgeRunner(judge),
): Worker {
  return async (job, { signal: stopped, onProgress }) => {
    const signal = AbortSignal.any([stopped, AbortSignal.timeout(JOB_TIMEOUT_MS)]);
    const problem = problems.get(job.problem);
    if (!problem) throw new Error(`There is no problem ${job.problem}.`);
    const run = job.interrupted ? runInterrupted : judgeRunner(judge);
    return run(job, problem, { signal, onProgress });
  };
}
