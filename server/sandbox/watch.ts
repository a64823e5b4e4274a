// Holds a job in this process to its limits. They are on CPU time, so a busy machine changes no outcome.
import { MB, type Outcome, STACK_MB } from "./protocol.ts";

const INTERVAL_MS = 20;
/**
 * A job that has grown to this multiple of its memory limit when its time runs out counts as out of memory. Filling memory
 * takes seconds, so otherwise the machine's speed would choose between the two outcomes.
 */
const OVERGROWN = 1.15;

export interface Limits {
  cpuLimitMs: number;
  memoryMb: number;
  /** The size of the process without the job's isolate. */
  rssBefore: number;
}

/** The isolate's own `cpuTime` is elapsed time on some systems. */
export function cpuMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Returns a function that ends the watch and gives the most that the process was seen to have grown. */
export function watch({ cpuLimitMs, memoryMb, rssBefore }: Limits, onExcess: (outcome: Outcome) => void): () => number {
  const startMs = cpuMs();
  // The heap may hold an old and a new copy of a growing array, and the stack lies outside it.
  const growthLimit = (2 * memoryMb + STACK_MB + 64) * MB;
  let peakBytes = 0;
  const timer = setInterval(() => {
    peakBytes = Math.max(peakBytes, process.memoryUsage.rss() - rssBefore);
    if (peakBytes > growthLimit) onExcess({ status: "out-of-memory" });
    else if (cpuMs() - startMs > cpuLimitMs)
      onExcess({ status: peakBytes > OVERGROWN * memoryMb * MB ? "out-of-memory" : "out-of-time" });
  }, INTERVAL_MS);
  return () => {
    clearInterval(timer);
    return peakBytes;
  };
}
