import { Child } from "./child.ts";
import type { Job, Outcome } from "./protocol.ts";

const TRIES = 3;
const IDLE_MS = 120_000;

/** Sandbox children, started on demand and reused. Callers limit how many jobs run at once. */
export class Pool {
  private readonly idle: { child: Child; timer: NodeJS.Timeout }[] = [];
  private readonly busy = new Set<Child>();
  private closed = false;

  /** A busy machine inflates even CPU time, so a job that runs out of it gets a second try. */
  async run(job: Job, cpuLimitMs: number, signal?: AbortSignal): Promise<Outcome> {
    const outcome = await this.runToAnEnd(job, cpuLimitMs, signal);
    return outcome.status === "out-of-time" ? this.runToAnEnd(job, cpuLimitMs, signal) : outcome;
  }

  /** A job whose child dies for no reason of the job's is run again in a new one. */
  private async runToAnEnd(job: Job, cpuLimitMs: number, signal?: AbortSignal): Promise<Outcome> {
    for (let tries = 1; ; tries++) {
      signal?.throwIfAborted();
      if (this.closed) throw new DOMException("The sandbox is closed.", "AbortError");
      const child = this.take();
      const outcome = await child.run(job, cpuLimitMs, signal).finally(() => this.release(child));
      if (outcome.status !== "crashed" || tries === TRIES) return outcome;
    }
  }

  /** Starts a child ahead of need. */
  warm(): void {
    if (this.idle.length + this.busy.size === 0) this.release(new Child());
  }

  close(): void {
    this.closed = true;
    for (const { child, timer } of this.idle.splice(0)) {
      clearTimeout(timer);
      child.kill();
    }
    for (const child of this.busy) child.kill();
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
      // The last one stays, so that a quiet server still answers at once.
      if (this.idle.length > 1) this.idle.splice(this.idle.indexOf(entry), 1)[0].child.kill();
    }, IDLE_MS).unref();
    const entry = { child, timer };
    this.idle.push(entry);
  }
}
