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
  /** The two cells of a traced job. */
  heartbeat?: Int32Array;
}

/** The isolate's own `cpuTime` is elapsed time on some systems. */
export function cpuMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Returns a function that ends the watch and gives the most that the process was seen to have grown. */
export function watch(
  { cpuLimitMs, memoryMb, rssBefore, heartbeat }: Limits,
  onExcess: (outcome: Outcome) => void,
): () => number {
  const startMs = cpuMs();
  // The heap may hold an old and a new copy of a growing array, and the stack lies outside it.
  const growthLimit = (2 * memoryMb + STACK_MB + 64) * MB;
  let peakBytes = 0;
  let beatsAtHalfTime: number | undefined;
  const timer = setInterval(() => {
    peakBytes = Math.max(peakBytes, process.memoryUsage.rss() - rssBefore);
    const usedMs = cpuMs() - startMs;
    if (usedMs > cpuLimitMs / 2) beatsAtHalfTime ??= heartbeat?.[0];
    const isLate = usedMs > cpuLimitMs;
    if (peakBytes > (isLate ? OVERGROWN * memoryMb * MB : growthLimit)) onExcess({ status: "out-of-memory" });
    else if (isLate)
      onExcess({
        status: "out-of-time",
        ...(heartbeat && { beating: heartbeat[0] !== beatsAtHalfTime, flag: heartbeat[1] }),
      });
  }, INTERVAL_MS);
  return () => {
    clearInterval(timer);
    return peakBytes;
  };
}
