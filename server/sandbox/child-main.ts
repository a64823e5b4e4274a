// A sandbox child: runs one job at a time, in an isolate, and holds it to its limits.
import { freshGuest, type Guest, prepareSpare, type Scripts, sharedGuest } from "./guests.ts";
import type { Call, ChildMessage, Outcome, ParentMessage } from "./protocol.ts";
import { layOut, trayFor } from "./tray.ts";
import { cpuMs, watch } from "./watch.ts";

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

/** The arguments as the harness gets them. */
function prepareArguments(scripts: Scripts, args: Call["args"], memoryMb: number): Call["args"] | (string | number)[] {
  if (args.every((arg) => typeof arg === "string")) return args;
  if (!scripts.tray) {
    scripts.tray = trayFor(memoryMb);
    scripts.harness.applySync(undefined, ["tray", scripts.tray], { arguments: { copy: true } });
  }
  return layOut(scripts.tray, args);
}

/** Calls are asynchronous so that the guest gets a thread's whole stack and this thread stays free to report. */
async function call(scripts: Scripts, { args: given, turns = 0 }: Call, memoryMb: number): Promise<Outcome> {
  const { harness, subject, context } = scripts;
  const args = prepareArguments(scripts, given, memoryMb);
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

async function run({ isolate, scavenge, memoryMb, rssBefore, scripts }: Guest, wanted: Call): Promise<void> {
  const endWatch = watch({ cpuLimitMs: wanted.cpuLimitMs, memoryMb, rssBefore }, conclude);
  // Unless the parent has dropped it, only isolated-vm's own memory limit disposes of an isolate while it runs.
  const outcome = await scripts
    .then((loaded) => call(loaded, wanted, memoryMb))
    .catch(
      (error: unknown): Outcome =>
        isolate.isDisposed ? { status: "out-of-memory" } : { status: "crashed", reason: String(error) },
    );
  const seenBytes = endWatch();
  if (!scavenge) drop();
  else if (!isolate.isDisposed) scavenge();
  const rssBytes = process.memoryUsage.rss();
  // The watch has seen nothing of a short job.
  const peakBytes = Math.max(seenBytes, scavenge ? rssBytes - rssBefore : 0);
  conclude(outcome.status === "done" ? { ...outcome, peakBytes } : outcome, rssBytes);
}

async function obey(message: ParentMessage): Promise<void> {
  if (message.type !== "again") drop();
  if (message.type === "drop") return;
  if (message.type === "run")
    current = message.shared ? await sharedGuest(message.job) : freshGuest(message.job, onCatastrophe);
  if (current) void run(current, message.type === "run" ? { ...message.job, cpuLimitMs: message.cpuLimitMs } : message);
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
