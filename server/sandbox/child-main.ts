// A sandbox child: runs one job at a time in an isolate, and holds it to its limits.
import ivm from "isolated-vm";
import { compile } from "./code-cache.ts";
import { longLivedIsolate, singleUseIsolate } from "./isolates.ts";
import type { Call, ChildMessage, Job, Outcome, ParentMessage } from "./protocol.ts";
import { cpuMs, watch } from "./watch.ts";

/** An isolate with a job's two scripts in it. */
interface Loaded {
  isolate: ivm.Isolate;
  /** Whether it stays after a job. */
  keep: boolean;
  /** The size of the process without this isolate. */
  rssBefore: number;
  scripts: Promise<{ harness: ivm.Reference; subject: ivm.Reference }>;
}

let current: Loaded | undefined;

/** Without `rssBytes`, the process is beyond repair, and the parent kills it. */
function reply(outcome: Outcome, rssBytes = Infinity): void {
  process.send?.({ outcome, rssBytes } satisfies ChildMessage);
}

function onCatastrophe(reason: string): void {
  reply(/memory/i.test(reason) ? { status: "out-of-memory" } : { status: "crashed", reason });
}

function drop(): void {
  if (current && !current.isolate.isDisposed) current.isolate.dispose();
  current = undefined;
}

async function loadScripts(isolate: ivm.Isolate, job: Job): Loaded["scripts"] {
  const context = isolate.createContextSync();
  const harness = (await compile(isolate, job.harness, "harness.js")).runSync(context, { reference: true });
  const subject = await compile(isolate, job.subject.code, job.subject.filename);
  return { harness, subject: await subject.run(context, { reference: true }) };
}

async function load(job: Job, keep: boolean): Promise<Loaded> {
  const rssBefore = process.memoryUsage.rss();
  const isolate = keep ? await longLivedIsolate(job.memoryMb) : singleUseIsolate(job.memoryMb, onCatastrophe);
  return { isolate, keep, rssBefore, scripts: loadScripts(isolate, job) };
}

/** The calls are asynchronous, so that the isolate gets a thread's whole stack and this thread stays free to watch it. */
async function callHarness({ scripts }: Loaded, { args }: Call, heartbeat?: Int32Array): Promise<Outcome> {
  const { harness, subject } = await scripts;
  const cells = heartbeat ? [new ivm.ExternalCopy(heartbeat).copyInto({ release: true })] : [];
  const startMs = cpuMs();
  const unhandled = await harness.apply(undefined, ["start", subject.derefInto(), ...args, ...cells]).then(
    () => undefined,
    (error: unknown) => (error instanceof Error ? (error.stack ?? error.message) : String(error)),
  );
  const output = (await harness.apply(undefined, ["finish", unhandled], { result: { copy: true } })) as string[];
  return { status: "done", output, cpuMs: cpuMs() - startMs, peakBytes: 0 };
}

async function run(loaded: Loaded, job: Call, cpuLimitMs: number): Promise<void> {
  const { isolate, keep, rssBefore } = loaded;
  const heartbeat = job.traced ? new Int32Array(new SharedArrayBuffer(8)) : undefined;
  const endWatch = watch({ cpuLimitMs, memoryMb: job.memoryMb, rssBefore, heartbeat }, reply);
  // Unless the parent has dropped it, only isolated-vm's own memory limit disposes of an isolate while it runs.
  const outcome = await callHarness(loaded, job, heartbeat).catch(
    (error: unknown): Outcome =>
      isolate.isDisposed ? { status: "out-of-memory" } : { status: "crashed", reason: String(error) },
  );
  const seenBytes = endWatch();
  if (!keep) drop();
  const rssBytes = process.memoryUsage.rss();
  // A short job ends before the watch first looks, but what it added to a kept isolate is still there.
  const peakBytes = Math.max(seenBytes, keep ? rssBytes - rssBefore : 0);
  reply(outcome.status === "done" ? { ...outcome, peakBytes } : outcome, rssBytes);
}

async function handle(message: ParentMessage): Promise<void> {
  if (message.type !== "again") drop();
  if (message.type === "drop") return;
  if (message.type === "run") current = await load(message.job, message.keep);
  if (current) void run(current, message.job, message.cpuLimitMs);
  else reply({ status: "crashed", reason: "its isolate is gone" });
}

// Making an isolate is asynchronous, so each message waits for the one before it.
let handled = Promise.resolve();
process.on("message", (message) => {
  handled = handled.then(() => handle(message as ParentMessage));
});
// A plain exit would wait for an isolate that is still running.
process.on("disconnect", () => process.kill(process.pid, "SIGKILL"));
// Ctrl-C and service managers signal the whole group; when to stop is the parent's decision.
process.on("SIGINT", () => {});
process.on("SIGTERM", () => {});
