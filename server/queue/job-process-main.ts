// The process that `processRunner` starts for one job. Its argument, the job's id, is there only to be seen in `ps`.
import { Judge } from "../judge/judge.ts";
import type { Asset } from "../model/asset.ts";
import type { ChildMessage, ParentMessage } from "./job-process.ts";
import { judgeRunner } from "./worker.ts";

const assets = new Map<string, Asset>();
const reply = (message: ChildMessage): void => void process.send?.(message);

function run({ job, problem, options }: Extract<ParentMessage, { type: "job" }>): void {
  const judge = new Judge({ ...options, onError: (error) => reply({ type: "judge-error", error }) });
  judgeRunner(judge)(
    job,
    { ...problem, assets },
    {
      signal: new AbortController().signal,
      onProgress: (progress) => reply({ type: "progress", progress }),
    },
  ).then(
    (outcome) => reply({ type: "done", outcome }),
    (error: Error) => reply({ type: "failed", error }),
  );
}

// Ctrl-C reaches the whole process group. The parent decides when this process ends, after the time to drain.
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => {});
process.on("disconnect", () => process.kill(process.pid, "SIGKILL"));
process.on("message", (message: ParentMessage) => {
  if (message.type === "asset") assets.set(message.path, message.asset);
  else run(message);
});
