import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Pool } from "../../server/sandbox/pool.ts";
import { sandboxesOf } from "../support/processes.ts";

const LIMIT_MS = 60_000;
const COUNTING = `(() => { let runs = 0; return (action, _, task) => {
  while (task === "spin");
  return action === "finish" ? [String(++runs)] : undefined;
}; })()`;

const job = (task = "") => ({
  harness: COUNTING,
  subject: { code: "0", filename: "s.js" },
  args: [task],
  memoryMb: 64,
});
const runsIn = async (sandbox) => (await sandbox.run(job(), LIMIT_MS)).output?.[0];
const pids = () => sandboxesOf(process.pid).map(({ pid }) => pid);

let pool: Pool;
beforeEach(() => {
  pool = new Pool();
});
afterEach(async () => {
  pool.close();
  await vi.waitFor(() => expect(pids()).toEqual([]), 20_000);
});

test("a lease keeps its isolate to itself, and its child is reused afterwards", async () => {
  const lease = pool.lease();
  expect([await runsIn(lease), await runsIn(pool), await runsIn(lease), await runsIn(pool)]).toEqual([
    "1",
    "1",
    "2",
    "1",
  ]);
  const children = pids();
  lease.end();
  expect(lease.open).toBe(false);
  expect([await runsIn(pool), await runsIn(pool.lease()), await runsIn(pool.lease())]).toEqual(["1", "1", "1"]);
  expect(pids()).toEqual(children);
});

test("a job finishes only once its promises have settled", async () => {
  const harness = `(() => { const heard = []; return (action) => {
    heard.push(action);
    Promise.resolve().then(() => {}).then(() => heard.push("late"));
    return action === "finish" ? [heard.join(" ")] : undefined;
  }; })()`;
  expect((await pool.run({ ...job(), harness }, LIMIT_MS)).output).toEqual(["start late finish"]);
});

test("a job that has outgrown its memory when its time runs out is out of memory", async () => {
  // The isolate's own limit doesn't see a resizable buffer.
  const hoard = (mb) => `() => {
    const buffer = new ArrayBuffer(${mb} * 2 ** 20, { maxByteLength: 2 ** 30 });
    for (new Uint8Array(buffer).fill(1); buffer; );
  }`;
  const outcomeOf = (mb) => pool.run({ ...job(), harness: hoard(mb) }, 1500);
  expect([await outcomeOf(20), await outcomeOf(120)]).toEqual([{ status: "out-of-time" }, { status: "out-of-memory" }]);
});

test("a lease closes when its child dies", async () => {
  const lease = pool.lease();
  await runsIn(lease);
  process.kill(pids()[0], "SIGKILL");
  expect(await lease.run(job(), LIMIT_MS)).toMatchObject({ status: "crashed" });
  expect(lease.open).toBe(false);
  lease.end();
  expect(await runsIn(pool)).toBe("1");
});

test("a job that is no longer wanted ends without costing its child", async () => {
  await runsIn(pool);
  const children = pids();
  // With the clock stopped, only the child's own answer can end the job.
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  await expect(pool.run(job("spin"), LIMIT_MS, AbortSignal.timeout(50))).rejects.toThrow(/aborted/);
  vi.useRealTimers();
  expect(await runsIn(pool)).toBe("1");
  expect(pids()).toEqual(children);
});

test("a child that doesn't end such a job is killed", async () => {
  await runsIn(pool);
  const [stuck] = pids();
  process.kill(stuck, "SIGSTOP");
  await expect(pool.run(job(), LIMIT_MS, AbortSignal.timeout(1))).rejects.toThrow(/aborted/);
  expect(await runsIn(pool)).toBe("1");
  expect(pids()).not.toContain(stuck);
});
