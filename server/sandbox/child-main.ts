// A sandbox child: runs one job at a time, each in a fresh isolate, and reports its usage for the parent to judge.
import ivm from "isolated-vm";
import { compile } from "./code-cache.ts";
import type { ChildMessage, Job, Outcome } from "./protocol.ts";

const USAGE_INTERVAL_MS = 20;

function send(message: ChildMessage): void {
  process.send?.(message);
}

function conclude(outcome: Outcome): void {
  send({ type: "outcome", outcome, rssBytes: process.memoryUsage.rss() });
}

function cpuMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Calls are asynchronous so that the guest gets a thread's whole stack and this thread stays free to report. */
async function runIn(isolate: ivm.Isolate, job: Job): Promise<Outcome> {
  const context = isolate.createContextSync();
  const harness = (await compile(isolate, job.harness, "harness.js")).runSync(context, { reference: true });
  const script = await compile(isolate, job.subject.code, job.subject.filename);
  // The isolate's own `cpuTime` is elapsed time on some systems.
  const startMs = cpuMs();
  const subject = await script.run(context, { reference: true });
  const unhandled = await harness.apply(undefined, ["start", subject.derefInto(), ...job.args]).then(
    () => undefined,
    (error: unknown) => (error instanceof Error ? (error.stack ?? error.message) : String(error)),
  );
  const output = (await harness.apply(undefined, ["finish", unhandled], { result: { copy: true } })) as string[];
  return { status: "done", output, cpuMs: cpuMs() - startMs };
}

async function run(job: Job): Promise<void> {
  const before = { cpuMs: cpuMs(), rss: process.memoryUsage.rss() };
  const reporter = setInterval(
    () => send({ type: "usage", cpuMs: cpuMs() - before.cpuMs, grownBytes: process.memoryUsage.rss() - before.rss }),
    USAGE_INTERVAL_MS,
  );
  const isolate = new ivm.Isolate({
    memoryLimit: job.memoryMb,
    onCatastrophicError: (reason) =>
      conclude(/memory/i.test(reason) ? { status: "out-of-memory" } : { status: "crashed", reason }),
  });
  // Only isolated-vm's own memory limit disposes of an isolate while it runs.
  const outcome = await runIn(isolate, job).catch(
    (error: unknown): Outcome =>
      isolate.isDisposed ? { status: "out-of-memory" } : { status: "crashed", reason: String(error) },
  );
  clearInterval(reporter);
  if (!isolate.isDisposed) isolate.dispose();
  conclude(outcome);
}

process.on("message", (job) => void run(job as Job));
// A plain exit would wait for a guest that is still running.
process.on("disconnect", () => process.kill(process.pid, "SIGKILL"));
// Ctrl-C and service managers signal the whole group; when to stop is the parent's decision.
process.on("SIGINT", () => {});
process.on("SIGTERM", () => {});
