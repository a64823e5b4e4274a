import { Child } from "./child.ts";
import type { Job, Outcome, Sandbox } from "./protocol.ts";

const TRIES = 3;
/** An idle child is killed after this long. The last one stays, so that a quiet server still answers at once. */
const IDLE_MS = 120_000;

/** One isolate for many jobs with the same harness and subject. A job that fails in it is not retried. */
export interface Lease extends Sandbox {
  /** False once it has been ended or its child has died. */
  readonly open: boolean;
  end(): void;
}

/** Sandbox children, started on demand and reused. Callers limit how many jobs run at once. */
export class Pool implements Sandbox {
  private readonly idle: { child: Child; timer: NodeJS.Timeout }[] = [];
  private readonly busy = new Set<Child>();
  private closed = false;

  /** Runs the job in a fresh isolate. If the child dies, as when something outside kills it, another gets the job. */
  async run(job: Job, cpuLimitMs: number, signal?: AbortSignal): Promise<Outcome> {
    for (let tries = 1; ; tries++) {
      this.checkWanted(signal);
      const child = this.take();
      const outcome = await child.run(job, "once", cpuLimitMs, signal).finally(() => this.release(child));
      if (outcome.status !== "crashed" || tries === TRIES) return outcome;
    }
  }

  /** The lease takes a child at its first job, and holds it until it is ended. */
  lease(): Lease {
    let child: Child | undefined;
    let ended = false;
    return {
      get open(): boolean {
        return !ended && (child?.usable ?? true);
      },
      run: async (job, cpuLimitMs, signal) => {
        this.checkWanted(signal);
        const place = child ? "again" : "keep";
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
      if (this.idle.length > 1) this.idle.splice(this.idle.indexOf(entry), 1)[0].child.kill();
    }, IDLE_MS).unref();
    const entry = { child, timer };
    this.idle.push(entry);
  }
}
