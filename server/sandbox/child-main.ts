// A sandbox child: runs one job at a time, in an isolate, and holds it to its limits.
import { call } from "./call.ts";
import { freshGuest, type Guest, prepareSpare, sharedGuest } from "./guests.ts";
import type { Call, ChildMessage, Outcome, ParentMessage } from "./protocol.ts";
import { watch } from "./watch.ts";

/** On a busy judge the next job comes sooner than this, and no time is spent on preparing for it. */
const IDLE_MS = 100;

/** Without a size, the process is beyond repair, and the parent kills it. */
function conclude(outcome: Outcome, rssBytes = Infinity): void {
  process.send?.({ outcome, rssBytes } satisfies ChildMessage);
}

let current: Guest | undefined;

function onCatastrophe(reason: string): void {
  conclude(/memory/i.test(reason) ? { status: "out-of-memory" } : { status: "crashed", reason });
}

function drop(): void {
  if (current && !current.isolate.isDisposed) current.isolate.dispose();
  current = undefined;
  idleTimer.refresh();
}

async function run({ isolate, scavenge, rssBefore, scripts }: Guest, job: Call, cpuLimitMs: number): Promise<void> {
  const endWatch = watch({ cpuLimitMs, memoryMb: job.memoryMb, rssBefore }, conclude);
  // Unless the parent has dropped it, only isolated-vm's own memory limit disposes of an isolate while it runs.
  const outcome = await scripts
    .then((loaded) => call(loaded, job))
    .catch(
      (error: unknown): Outcome =>
        isolate.isDisposed ? { status: "out-of-memory" } : { status: "crashed", reason: String(error) },
    );
  const seenBytes = endWatch();
  if (!scavenge) drop();
  const rssBytes = process.memoryUsage.rss();
  if (!isolate.isDisposed) scavenge?.();
  // The watch has seen nothing of a short job.
  const peakBytes = Math.max(seenBytes, scavenge ? rssBytes - rssBefore : 0);
  conclude(outcome.status === "done" ? { ...outcome, peakBytes } : outcome, rssBytes);
}

async function obey(message: ParentMessage): Promise<void> {
  if (message.type !== "again") drop();
  if (message.type === "drop") return;
  if (message.type === "run")
    current = message.shared ? await sharedGuest(message.job) : freshGuest(message.job, onCatastrophe);
  if (current) void run(current, message.job, message.cpuLimitMs);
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
