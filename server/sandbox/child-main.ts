// A sandbox child: runs one job at a time, in an isolate, and reports its usage for the parent to judge.
import type ivm from "isolated-vm";
import { compile } from "./code-cache.ts";
import { freshIsolate, sharedIsolate } from "./isolates.ts";
import type { ChildMessage, Job, Outcome, ParentMessage } from "./protocol.ts";

const USAGE_INTERVAL_MS = 20;

function send(message: ChildMessage): void {
  process.send?.(message);
}

function conclude(outcome: Outcome, rssBytes = process.memoryUsage.rss()): void {
  send({ type: "outcome", outcome, rssBytes });
}

function cpuMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

interface Scripts {
  harness: ivm.Reference;
  subject: ivm.Script;
  /** The subject's value, once it has run. */
  value?: ivm.Reference;
  context: ivm.Context;
}

interface Guest {
  isolate: ivm.Isolate;
  shared: boolean;
  rssBefore: number;
  scripts: Promise<Scripts>;
}

let current: Guest | undefined;

async function load(isolate: ivm.Isolate, job: Job): Promise<Scripts> {
  const context = isolate.createContextSync();
  const harness = (await compile(isolate, job.harness, "harness.js")).runSync(context, { reference: true });
  return { context, harness, subject: await compile(isolate, job.subject.code, job.subject.filename) };
}

/** The process is beyond repair then, and reports a size at which the parent retires it. */
function onCatastrophe(reason: string): void {
  conclude(/memory/i.test(reason) ? { status: "out-of-memory" } : { status: "crashed", reason }, Infinity);
}

async function admit(job: Job, shared: boolean): Promise<Guest> {
  const rssBefore = process.memoryUsage.rss();
  const isolate = shared ? await sharedIsolate(job.memoryMb) : freshIsolate(job.memoryMb, onCatastrophe);
  return { isolate, shared, rssBefore, scripts: load(isolate, job) };
}

function drop(): void {
  if (current && !current.isolate.isDisposed) current.isolate.dispose();
  current = undefined;
}

/** Calls are asynchronous so that the guest gets a thread's whole stack and this thread stays free to report. */
async function call(scripts: Scripts, args: string[]): Promise<Outcome> {
  const { harness, subject, context } = scripts;
  // The isolate's own `cpuTime` is elapsed time on some systems.
  const startMs = cpuMs();
  scripts.value ??= await subject.run(context, { reference: true });
  const unhandled = await harness.apply(undefined, ["start", scripts.value.derefInto(), ...args]).then(
    () => undefined,
    (error: unknown) => (error instanceof Error ? (error.stack ?? error.message) : String(error)),
  );
  const output = (await harness.apply(undefined, ["finish", unhandled], { result: { copy: true } })) as string[];
  return { status: "done", output, cpuMs: cpuMs() - startMs };
}

async function run({ isolate, shared, rssBefore, scripts }: Guest, args: string[]): Promise<void> {
  const startMs = cpuMs();
  const reporter = setInterval(
    () => send({ type: "usage", cpuMs: cpuMs() - startMs, grownBytes: process.memoryUsage.rss() - rssBefore }),
    USAGE_INTERVAL_MS,
  );
  // Unless the parent has dropped it, only isolated-vm's own memory limit disposes of an isolate while it runs.
  const outcome = await scripts
    .then((loaded) => call(loaded, args))
    .catch(
      (error: unknown): Outcome =>
        isolate.isDisposed ? { status: "out-of-memory" } : { status: "crashed", reason: String(error) },
    );
  clearInterval(reporter);
  if (!shared) drop();
  const rssBytes = process.memoryUsage.rss();
  // A short job has had no report of its memory.
  conclude(shared && outcome.status === "done" ? { ...outcome, peakBytes: rssBytes - rssBefore } : outcome, rssBytes);
}

async function obey(message: ParentMessage): Promise<void> {
  if (message.type !== "again") drop();
  if (message.type === "drop") return;
  if (message.type === "run") current = await admit(message.job, message.shared);
  if (current) void run(current, message.type === "run" ? message.job.args : message.args);
  else conclude({ status: "crashed", reason: "its isolate is gone" });
}

/** Making an isolate takes a moment, and the next message waits for it. */
let obeyed = Promise.resolve();
process.on("message", (message) => {
  obeyed = obeyed.then(() => obey(message as ParentMessage));
});
// A plain exit would wait for a guest that is still running.
process.on("disconnect", () => process.kill(process.pid, "SIGKILL"));
// Ctrl-C and service managers signal the whole group; when to stop is the parent's decision.
process.on("SIGINT", () => {});
process.on("SIGTERM", () => {});
