import type { Judge } from "../judge/judge.ts";
import { languageById } from "../languages/languages.ts";
import type { Problem } from "../model/problem.ts";
import type { Worker } from "./queue.ts";

/** Each test has limits of its own, so only a fault of ours can make a job take this long. */
const JOB_TIMEOUT_MS = 30 * 60_000;

/** A worker needs a judge and the problems, and nothing else of the server's. */
export function createWorker(
  judge: Pick<Judge, "judge" | "explain">,
  problems: { get(id: string): Problem | undefined },
): Worker {
  return async (job, { signal: stopped, onProgress }) => {
    const signal = AbortSignal.any([stopped, AbortSignal.timeout(JOB_TIMEOUT_MS)]);
    const problem = problems.get(job.problem);
    if (!problem) throw new Error(`There is no problem ${job.problem}.`);
    const options = { language: languageById(job.language), signal };
    if (job.kind === "judge") {
      const report = await judge.judge(problem, job.source, { ...options, onProgress });
      if (report.verdict !== "judge-error") return { kind: "judged", report };
      // The cause may have passed, as when one of the judge's processes was killed.
      return { kind: "judged", report: await judge.judge(problem, job.source, options) };
    }
    return { kind: "explained", explanation: await judge.explain(problem, job.source, job.report, options) };
  };
}
