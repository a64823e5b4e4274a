import type { Pool } from "./pool.ts";

/** What the workload takes on the machine that the CPU limits were set on. */
const NOMINAL_MS = 40;

const WORKLOAD = `(action) => {
  if (action === "finish") return [];
  const points = Array.from({ length: 40000 }, (_, i) => [(i * 7919) % 40009, i]);
  points.sort((a, b) => a[0] - b[0]);
}`;

/** By how much to stretch CPU limits on this machine. A fast one never tightens them. */
export async function measureSlowness(pool: Pool): Promise<number> {
  const job = { harness: WORKLOAD, subject: { code: "0", filename: "nothing.js" }, args: [], memoryMb: 64 };
  const outcome = await pool.run(job, 30_000);
  return outcome.status === "done" ? Math.min(10, Math.max(1, outcome.cpuMs / NOMINAL_MS)) : 1;
}
