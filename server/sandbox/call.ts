// One job's calls of a harness. They are asynchronous, so that the guest gets a thread's whole stack and this thread
// stays free to watch it.
import { isDigestOf } from "./digest.ts";
import type { Scripts } from "./guests.ts";
import type { Call, Outcome } from "./protocol.ts";
import { layOut, trayFor } from "./tray.ts";
import { cpuMs } from "./watch.ts";

/** The arguments as the harness gets them. */
async function argumentsFor(scripts: Scripts, { args, memoryMb }: Call): Promise<(string | number)[]> {
  if (args.every((arg) => typeof arg === "string")) return args;
  if (!scripts.tray) {
    scripts.tray = trayFor(memoryMb);
    await scripts.harness.apply(undefined, ["tray", scripts.tray], { arguments: { copy: true } });
  }
  return layOut(scripts.tray, args);
}

export async function call(scripts: Scripts, job: Call): Promise<Outcome> {
  const { harness, subject, context } = scripts;
  const args = await argumentsFor(scripts, job);
  const startMs = cpuMs();
  scripts.value ??= await subject.run(context, { reference: true });
  const started = harness.apply(undefined, ["start", scripts.value.derefInto(), ...args]);
  // The isolate takes calls in order, and drains its promises after each.
  const later = Array.from({ length: job.turns ?? 0 }, () => harness.apply(undefined, ["next"]));
  const unhandled = await Promise.all([started, ...later]).then(
    () => undefined,
    (error: unknown) => (error instanceof Error ? (error.stack ?? error.message) : String(error)),
  );
  const texts = (await harness.apply(undefined, ["finish", unhandled], { result: { copy: true } })) as string[];
  const output = texts.map((text, index) => (isDigestOf(text, job.foreseen?.[index]) ? null : text));
  return { status: "done", output, cpuMs: cpuMs() - startMs };
}
