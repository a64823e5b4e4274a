// An isolate with a job's scripts in it.
import type ivm from "isolated-vm";
import { compile } from "./code-cache.ts";
import { freshIsolate, scavengerOf, sharedIsolate } from "./isolates.ts";
import type { Job } from "./protocol.ts";

interface Stage {
  context: ivm.Context;
  harness: ivm.Reference;
}

export interface Scripts extends Stage {
  subject: ivm.Script;
  /** The subject's value, once it has run. */
  value?: ivm.Reference;
  /** Once the harness has been given it. */
  tray?: Float64Array;
}

export interface Guest {
  isolate: ivm.Isolate;
  /**
   * Only in a shared isolate. Between jobs the young generation is all garbage, and costs nothing to collect. In the middle
   * of the next one, it would mean copying that job's data.
   */
  scavenge?(): void;
  /** The size of the process without this isolate. */
  rssBefore: number;
  scripts: Promise<Scripts>;
}

type Kind = Pick<Job, "harness" | "memoryMb">;

/** A shared isolate that holds a harness, and has never seen a subject. */
interface Spare extends Kind {
  isolate: ivm.Isolate;
  stage: Stage;
  scavenge(): void;
  /** What it adds to the size of the process. */
  bytes: number;
  rehearsed?: boolean;
}

let lastShared: Kind | undefined;
let spare: Spare | undefined;

async function setStage(isolate: ivm.Isolate, harness: string): Promise<Stage> {
  const context = isolate.createContextSync();
  return { context, harness: (await compile(isolate, harness, "harness.js")).runSync(context, { reference: true }) };
}

async function load(isolate: ivm.Isolate, stage: Stage | Promise<Stage>, { subject }: Job): Promise<Scripts> {
  return { ...(await stage), subject: await compile(isolate, subject.code, subject.filename) };
}

async function makeSpare({ harness, memoryMb }: Kind): Promise<Spare> {
  const rssBefore = process.memoryUsage.rss();
  const isolate = await sharedIsolate(memoryMb);
  const stage = await setStage(isolate, harness);
  const scavenger = scavengerOf(isolate);
  const scavenge = (): void => scavenger.applyIgnored();
  return { harness, memoryMb, isolate, stage, scavenge, bytes: Math.max(0, process.memoryUsage.rss() - rssBefore) };
}

async function rehearse(waiting: Spare): Promise<void> {
  const rssBefore = process.memoryUsage.rss();
  waiting.rehearsed = !(await waiting.stage.harness.apply(undefined, ["rehearse"], { result: { copy: true } }));
  if (waiting.rehearsed) waiting.scavenge();
  waiting.bytes += Math.max(0, process.memoryUsage.rss() - rssBefore);
}

export function freshGuest(job: Job, onCatastrophe: (reason: string) => void): Guest {
  const rssBefore = process.memoryUsage.rss();
  const isolate = freshIsolate(job.memoryMb, onCatastrophe);
  return { isolate, rssBefore, scripts: load(isolate, setStage(isolate, job.harness), job) };
}

export async function sharedGuest(job: Job): Promise<Guest> {
  const ready = spare?.harness === job.harness && spare.memoryMb === job.memoryMb ? spare : undefined;
  if (!ready) spare?.isolate.dispose();
  spare = undefined;
  lastShared = { harness: job.harness, memoryMb: job.memoryMb };
  const { isolate, stage, scavenge, bytes } = ready ?? (await makeSpare(job));
  return {
    isolate,
    scavenge,
    rssBefore: process.memoryUsage.rss() - bytes,
    scripts: load(isolate, stage, job),
  };
}

/**
 * A few milliseconds' work on the next shared isolate, on the guess that it will be like the last. Resolves to whether
 * there is more to do.
 */
export async function prepareSpare(): Promise<boolean> {
  if (!lastShared || spare?.rehearsed) return false;
  if (spare) await rehearse(spare);
  else spare = await makeSpare(lastShared);
  return true;
}
