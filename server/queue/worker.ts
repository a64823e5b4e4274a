import type { Problem } from "../catalogue/problem.ts";
import type { Judge } from "../judge/judge.ts";
import type { Worker } from "./queue.ts";

/** A worker needs a judge and the problems, and nothing else of the server's. */
export function createWorker(
  judge: Pick<Judge, "judge" | "explain">,
  problems: { get(id: string): Problem | undefined },
): Worker {
  return async (job, { signal, onProgress }) => {
    const problem = problems.get(job.problem);
    if (!problem) throw new Error(`There is no problem ${job.problem}.`);
    if (job.kind === "judge") {
      return { kind: "judged", report: await judge.judge(problem, job.source, { signal, onProgress }) };
    }
    return { kind: "explained", explanation: await judge.explain(problem, job.source, job.report, { signal }) };
  };
}
