import { type ChildProcess, fork } from "node:child_process";
import type { JudgeOptions } from "../judge/judge.ts";
import type { Asset } from "../model/asset.ts";
import type { Problem } from "../model/problem.ts";
import type { Progress } from "../model/report.ts";
import type { Job, Outcome } from "./queue.ts";
import type { JobRunner } from "./worker.ts";

/** The parent sends each of the problem's assets, and then the job. */
export type ParentMessage =
  | { type: "asset"; path: string; asset: Asset }
  | { type: "job"; job: Job; problem: Omit<Problem, "assets">; options: Omit<JudgeOptions, "onError"> };

export type ChildMessage =
  | { type: "progress"; progress: Progress }
  | { type: "judge-error"; error: Error }
  | { type: "done"; outcome: Outcome }
  | { type: "failed"; error: Error };

const send = (child: ChildProcess, message: ParentMessage): Promise<void> =>
  new Promise((resolve, reject) => child.send(message, (error) => (error ? reject(error) : resolve())));

/**
 * Runs each job in a new process. This tells a job that crashes its process from one that merely was running during a
 * restart: the first kills only the new process, and the runner rejects.
 */
export function processRunner({ onError, ...options }: JudgeOptions): JobRunner {
  return async (job, problem, { signal, onProgress }) => {
    signal.throwIfAborted();
    const child = fork(new URL("job-process-main.ts", import.meta.url), [job.id], {
      execArgv: ["--import", new URL("../launch/strip-types.js", import.meta.url).href],
      stdio: ["ignore", "ignore", "ignore", "ipc"],
      serialization: "advanced",
      signal,
      killSignal: "SIGKILL",
    });
    const { promise, resolve, reject } = Promise.withResolvers<Outcome>();
    child.on("error", reject);
    child.on("close", (code, killedBy) =>
      reject(new Error(`The job's process ended with ${killedBy ?? `code ${code}`}.`)),
    );
    child.on("message", (message: ChildMessage) => {
      if (message.type === "progress") onProgress(message.progress);
      else if (message.type === "judge-error") onError?.(message.error, problem);
      else if (message.type === "done") resolve(message.outcome);
      else reject(message.error);
    });

    // One asset at a time: tests may take hundreds of megabytes, and one large message would block the server.
    async function sendJob(): Promise<void> {
      const { assets, ...rest } = problem;
      for (const [path, { size, sha256, bytes }] of assets) {
        await send(child, { type: "asset", path, asset: { size, sha256, bytes } });
      }
      await send(child, { type: "job", job, problem: rest, options });
    }
    sendJob().catch(reject);
    return promise.finally(() => child.kill("SIGKILL"));
  };
}
