import { Child } from "./child.ts";
import type { Job, Outcome, Sandbox } from "./protocol.ts";

const TRIES = 3;
const IDLE_MS = 120_000;

/** One isolate for job after job of the same harness and subject. Nothing is tried twice in it. */
export interface Lease extends Sandbox {
  /** False once it has been ended, or its child has. */
  readonly open: boolean;
  end(): void;
}

/** Sandbox children, started on demand and reused. Callers limit how many jobs run at once. */
export class Pool implements Sandbox {
  private readonly idle: { child: Child; timer: NodeJS.Timeout }[] = [];
  private readonly busy = new Set<Child>();
  private readonly kept: number;
  private closed = false;
  /** For a job that has run out of time once already. */
  readonly lastTry: Sandbox = { run: (job, cpuLimitMs, signal) => this.runToAnEnd(job, cpuLimitMs, signal) };

  /** So many children stay however long they are idle, so that a quiet server still answers at once. */
  constructor(kept = 1) {
    this.kept = kept;
  }

  /** Runs the job in a fresh isolate. A busy machine inflates even CPU time, so a job that runs out of it gets a second try. */
  async run(job: Job, cpuLimitMs: number, signal?: AbortSignal): Promise<Outcome> {
    const outcome = await this.runToAnEnd(job, cpuLimitMs, signal);
    return outcome.status === "out-of-time" ? this.runToAnEnd(job, cpuLimitMs, signal) : outcome;
  }

  /** A job whose child dies for no reason of the job's is run again in a new one. */
  private async runToAnEnd(job: Job, cpuLimitMs: number, signal?: AbortSignal): Promise<Outcome> {
    for (let tries = 1; ; tries++) {
      this.checkWanted(signal);
      const child = this.take();
      const outcome = await child.run(job, "alone", cpuLimitMs, signal).finally(() => this.release(child));
      if (outcome.status !== "crashed" || tries === TRIES) return outcome;
    }
  }

  /** It takes a child at its first job, and holds it until it is ended. */
  lease(): Lease {
    let child: Child | undefined;
    let ended = false;
    return {
      get open(): boolean {
        return !ended && (child?.usable ?? true);
      },
      run: async (job, cpuLimitMs, signal) => {
        this.checkWanted(signal);
        const place = child ? "again" : "shared";
        child ??= this.take();
        return child.run(job, place, cpuLimitMs, signal);
      },
      end: () => {
        if (child && !ended) {
          child.drop();
          this.release(child);
        }
        ended = true;
      },
    };
  }

  /** Starts children ahead of need. */
  warm(): void {
    for (let count = this.idle.length + this.busy.size; count < this.kept; count++) this.release(new Child());
  }

  close(): void {
    this.closed = true;
    for (const { child, timer } of this.idle.splice(0)) {
      clearTimeout(timer);
      child.kill();
    }
    for (const child of this.busy) child.kill();
  }

  private checkWanted(signal?: AbortSignal): void {
    signal?.throwIfAborted();
    if (this.closed) throw new DOMException("The sandbox is closed.", "AbortError");
  }

  private take(): Child {
    const spare = this.idle.pop();
    clearTimeout(spare?.timer);
    if (spare && !spare.child.usable) return this.take();
    const child = spare?.child ?? new Child();
    this.busy.add(child);
    return child;
  }

  private release(child: Child): void {
    this.busy.delete(child);
    if (this.closed) child.kill();
    if (!child.usable) return;
    const timer = setTimeout(() => {
      if (this.idle.length > this.kept) this.idle.splice(this.idle.indexOf(entry), 1)[0].child.kill();
    }, IDLE_MS).unref();
    const entry = { child, timer };
    this.idle.push(entry);
  }
}
