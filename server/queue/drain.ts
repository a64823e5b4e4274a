import type { Job } from "./queue.ts";

export interface Running {
  job: Job;
  controller: AbortController;
}

/** Waits for the jobs to end. Explanations are stopped at once, and verdicts when the time is up. */
export async function drain(running: readonly Running[], ended: Promise<unknown>, drainMs: number): Promise<void> {
  const timers = running.map(({ job, controller }) =>
    setTimeout(() => controller.abort(), job.kind === "judge" ? drainMs : 0),
  );
  await ended;
  for (const timer of timers) clearTimeout(timer);
}
