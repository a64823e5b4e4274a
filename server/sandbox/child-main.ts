// A sandbox child: runs one job at a time, in an isolate, and reports its usage for the parent to judge.
import { freshGuest, type Guest, prepareSpare, type Scripts, sharedGuest } from "./guests.ts";
import type { Call, ChildMessage, Outcome, ParentMessage } from "./protocol.ts";

const USAGE_INTERVAL_MS = 20;
/** On a busy judge the next job comes sooner than this, and no time is spent on preparing for it. */
const IDLE_MS = 100;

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

let current: Guest | undefined;

/** The process is beyond repair then, and reports a size at which the parent retires it. */
function onCatastrophe(reason: string): void {
  conclude(/memory/i.test(reason) ? { status: "out-of-memory" } : { status: "crashed", reason }, Infinity);
}

function drop(): void {
  if (current && !current.isolate.isDisposed) current.isolate.dispose();
  current = undefined;
  idleTimer.refresh();
}

/** Calls are asynchronous so that the guest gets a thread's whole stack and this thread stays free to report. */
async function call(scripts: Scripts, { args, turns = 0 }: Call): Promise<Outcome> {
  const { harness, subject, context } = scripts;
  // The isolate's own `cpuTime` is elapsed time on some systems.
  const startMs = cpuMs();
  scripts.value ??= await subject.run(context, { reference: true });
  const started = harness.apply(undefined, ["start", scripts.value.derefInto(), ...args]);
  // The isolate takes calls in order, and drains its promises after each.
  const later = Array.from({ length: turns }, () => harness.apply(undefined, ["next"]));
  const unhandled = await Promise.all([started, ...later]).then(
    () => undefined,
    (error: unknown) => (error instanceof Error ? (error.stack ?? error.message) : String(error)),
  );
  const output = (await harness.apply(undefined, ["finish", unhandled], { result: { copy: true } })) as string[];
  return { status: "done", output, cpuMs: cpuMs() - startMs };
}

async function run({ isolate, shared, rssBefore, scripts }: Guest, wanted: Call): Promise<void> {
  const startMs = cpuMs();
  const reporter = setInterval(
    () => send({ type: "usage", cpuMs: cpuMs() - startMs, grownBytes: process.memoryUsage.rss() - rssBefore }),
    USAGE_INTERVAL_MS,
  );
  // Unless the parent has dropped it, only isolated-vm's own memory limit disposes of an isolate while it runs.
  const outcome = await scripts
    .then((loaded) => call(loaded, wanted))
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
  if (message.type === "run")
    current = message.shared ? await sharedGuest(message.job) : freshGuest(message.job, onCatastrophe);
  if (current) void run(current, message.type === "run" ? message.job : message);
  else conclude({ status: "crashed", reason: "its isolate is gone" });
}

let lastTurn = Promise.resolve();

/** Making an isolate takes a moment, and whatever comes next waits for it. */
function inTurn(work: () => Promise<void>): void {
  lastTurn = lastTurn.then(work);
}

async function prepareWhileIdle(): Promise<void> {
  if (!current && (await prepareSpare())) inTurn(prepareWhileIdle);
}

const idleTimer = setTimeout(inTurn, IDLE_MS, prepareWhileIdle);

process.on("message", (message) => inTurn(() => obey(message as ParentMessage)));
// A plain exit would wait for a guest that is still running.
process.on("disconnect", () => process.kill(process.pid, "SIGKILL"));
// Ctrl-C and service managers signal the whole group; when to stop is the parent's decision.
process.on("SIGINT", () => {});
process.on("SIGTERM", () => {});
