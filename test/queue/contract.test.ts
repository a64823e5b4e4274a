// What every queue must do, held against both.
import { once } from "node:events";
import { beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { assetOf } from "../../server/model/asset.ts";
import { JobTable } from "../../server/queue/job-table.ts";
import { MAX_INTERRUPTIONS, MAX_TRIES } from "../../server/queue/queue.ts";
import { BullQueue } from "../../server/queue/redis/bull-queue.ts";
import { BullWorker } from "../../server/queue/redis/bull-worker.ts";
import { SqliteQueue } from "../../server/queue/sqlite-queue.ts";
import { describeWithRedis, useRedis } from "../support/redis.ts";
import { eventually, silentLogger as logger, reportOf, temporaryStore } from "../support/site.ts";

const build = { meter: "1", release: "1.0.0", code: "abc", dependencies: {} };
const judged = { kind: "judged", report: reportOf("accepted") };

const jobOf = (id, fields = {}) => ({
  id,
  judgingId: 1,
  owner: 1,
  priority: "normal",
  problem: "p",
  source: id,
  kind: "judge",
  ...fields,
});
const explanationOf = (id) => jobOf(id, { kind: "explain", report: judged.report });

const problemWith = (id, tests) => ({
  id,
  spec: {},
  files: new Map([["problem.ts", "// code"]]),
  assets: new Map(Object.entries(tests).map(([path, text]) => [path, assetOf(Buffer.from(text))])),
});

async function untilAborted(signal) {
  if (!signal.aborted) await once(signal, "abort");
  throw signal.reason;
}

/** A queue, a worker that runs `behave`, and a record of what the listener heard. */
function rig(open, { db = temporaryStore().db, behave = async () => judged, onFinish = () => {}, ...options } = {}) {
  const heard = { begun: [], progress: [], finished: [], outcomes: {} };
  const worker = (job, context) => {
    heard.begun.push(job.id);
    return behave(job, context);
  };
  const { queue, startWorkers, close } = open({ db, worker, concurrency: 1, drainMs: 0, ...options });
  onTestFinished(close);
  const listener = {
    started: () => {},
    progressed: (job, { done }) => heard.progress.push([job.id, done]),
    async finished(job, outcome) {
      onFinish(job);
      heard.finished.push(job.id);
      heard.outcomes[job.id] = outcome;
    },
  };
  return {
    db,
    queue,
    heard,
    close,
    async start(...jobs) {
      for (const job of jobs) await queue.add(job);
      await queue.start(listener);
      await startWorkers?.();
    },
    finishes: (count) => eventually(() => expect(heard.finished).toHaveLength(count)),
  };
}

function contract(open) {
  test("a job added twice runs once, reports its progress, and is then forgotten", async () => {
    const proceed = Promise.withResolvers();
    const behave = async (_job, { onProgress }) => {
      onProgress({ done: 1 });
      return proceed.promise;
    };
    const { queue, heard, start, finishes } = rig(open, { behave });
    await start(jobOf("a"), jobOf("a"));
    await eventually(() => expect(heard.progress).toEqual([["a", 1]]));
    await queue.add(jobOf("a"));
    expect(await queue.stateOf("a")).toEqual({ status: "running" });
    await eventually(async () =>
      expect((await queue.overview()).workers).toMatchObject([{ slots: 1, jobs: [{ problem: "p" }] }]),
    );
    proceed.resolve(judged);
    await finishes(1);
    await eventually(async () => expect(await queue.stateOf("a")).toBeUndefined());
    expect(heard).toMatchObject({ begun: ["a"], outcomes: { a: judged } });
  });

  test("contests go first, students take turns, and rejudges and explanations come last", async () => {
    const { queue, heard, start, finishes } = rig(open);
    const jobs = [
      explanationOf("why"),
      jobOf("rejudge", { priority: "rejudge" }),
      ...["flood1", "flood2", "flood3"].map((id) => jobOf(id)),
      ...["calm1", "calm2"].map((id) => jobOf(id, { owner: 2 })),
      jobOf("contest", { priority: "contest" }),
    ];
    for (const job of jobs) await queue.add(job);
    const order = ["contest", "flood1", "calm1", "flood2", "calm2", "flood3", "rejudge", "why"];
    for (const [index, id] of order.entries())
      expect(await queue.stateOf(id)).toEqual({ status: "queued", place: index + 1 });
    expect((await queue.overview()).waiting).toEqual({ contest: 1, normal: 5, rejudge: 1, explanation: 1 });
    await start();
    await finishes(jobs.length);
    expect(heard.begun).toEqual(order);
  });

  test("a newcomer waits for none of a flood that is being served", async () => {
    const proceed = Promise.withResolvers();
    const { queue, heard, start, finishes } = rig(open, {
      behave: async ({ id }) => (id === "f3" ? proceed.promise : judged),
    });
    await start(...Array.from({ length: 20 }, (_, index) => jobOf(`f${index}`)));
    await finishes(3);
    await eventually(async () => expect(await queue.stateOf("f3")).toEqual({ status: "running" }));
    await queue.add(jobOf("new", { owner: 2 }));
    expect(await queue.stateOf("new")).toEqual({ status: "queued", place: 1 });
    proceed.resolve(judged);
    await finishes(21);
    expect(heard.begun.indexOf("new")).toBeLessThanOrEqual(5);
  });

  test("a job that always fails is abandoned, and blocks nothing", async () => {
    const behave = async ({ id }) => (id === "poison" ? Promise.reject(new Error("crash")) : judged);
    const { heard, start, finishes } = rig(open, { behave });
    await start(jobOf("poison"), jobOf("fine"));
    await finishes(2);
    expect(heard.outcomes).toEqual({ poison: { kind: "abandoned" }, fine: judged });
    expect(heard.begun.filter((id) => id === "poison")).toHaveLength(MAX_TRIES);
  });

  test("a job that takes its neighbour down with it does so once", async () => {
    const neighbours = new Set();
    const behave = async ({ id }) => {
      const crash = Promise.withResolvers();
      neighbours.add(crash);
      setTimeout(
        () => (id === "poison" ? [...neighbours].map((each) => each.reject(new Error())) : crash.resolve(judged)),
        id === "poison" ? 50 : 200,
      );
      return crash.promise.finally(() => neighbours.delete(crash));
    };
    const { heard, start, finishes } = rig(open, { behave, concurrency: 2 });
    await start(jobOf("poison"), jobOf("bystander", { owner: 2 }));
    await finishes(2);
    expect(heard.outcomes).toEqual({ poison: { kind: "abandoned" }, bystander: judged });
  });

  test.each([
    ["an explanation", explanationOf("minor")],
    ["a rejudge", jobOf("minor", { priority: "rejudge" })],
  ])("%s that waits for another try doesn't hold up a verdict's", async (_, minor) => {
    const { db } = temporaryStore();
    const table = new JobTable(db);
    table.add(minor);
    table.release("minor", "failed");
    let [failed, overtaking] = [false, 0];
    // Like a class at work, this keeps another submission waiting until the verdict has had its second try.
    const behave = async ({ id }) => {
      if (id === "urgent" && failed) return judged;
      if (!heard.finished.includes("urgent") && overtaking < 100) {
        await queue.add(jobOf(`other${++overtaking}`, { owner: 2 }));
      }
      if (id !== "urgent") return judged;
      failed = true;
      throw new Error("crash");
    };
    const { queue, heard, start } = rig(open, { db, behave });
    await start(jobOf("urgent"));
    await eventually(() => expect(heard.finished).toEqual(expect.arrayContaining(["minor", "urgent"])));
    expect(heard.finished.indexOf("urgent")).toBeLessThan(heard.finished.indexOf("minor"));
    expect(overtaking).toBeLessThan(100);
  });

  test("a job outlasts many deaths of its process, but not any number of them", async () => {
    const { db } = temporaryStore();
    const table = new JobTable(db);
    for (const [id, deaths] of Object.entries({ unlucky: MAX_INTERRUPTIONS - 1, fatal: MAX_INTERRUPTIONS })) {
      table.add(jobOf(id));
      for (let death = 0; death < deaths; death++) table.release(id, "interrupted");
    }
    const marks = {};
    const behave = async ({ id, interrupted = false }) => {
      marks[id] = interrupted;
      return judged;
    };
    const { heard, start, finishes } = rig(open, { db, behave });
    await start(jobOf("fresh"));
    await finishes(3);
    expect(heard.outcomes).toEqual({ unlucky: judged, fatal: { kind: "abandoned" }, fresh: judged });
    expect(marks).toEqual({ unlucky: true, fresh: false });
  });

  test("an outcome that can't be stored is offered again, without judging again", async () => {
    let refusals = 2;
    const onFinish = () => {
      if (refusals-- > 0) throw new Error("The disk is full.");
    };
    const { heard, start, finishes } = rig(open, { onFinish });
    await start(jobOf("a"));
    await finishes(1);
    expect(heard.begun).toEqual(["a"]);
  });

  test("an explanation makes way for a verdict, however often", async () => {
    let patient = true;
    const behave = async ({ kind }, { signal }) => (kind === "explain" && patient ? untilAborted(signal) : judged);
    const { queue, heard, start, finishes } = rig(open, { behave });
    await start(explanationOf("why"));
    for (let round = 0; round <= MAX_TRIES; round++) {
      await eventually(() => expect(heard.begun).toHaveLength(2 * round + 1));
      patient = round < MAX_TRIES;
      await queue.add(jobOf(`j${round}`));
    }
    await finishes(MAX_TRIES + 2);
    expect(heard.finished.at(-1)).toBe("why");
    expect(heard.outcomes.why).toEqual(judged);
  });

  test("closing lets a verdict under way end, and starts no other", async () => {
    const proceed = Promise.withResolvers();
    const { heard, start, close } = rig(open, { behave: () => proceed.promise, drainMs: 100_000 });
    await start(jobOf("a"), jobOf("b"));
    await eventually(() => expect(heard.begun).toEqual(["a"]));
    const closed = close();
    proceed.resolve(judged);
    await closed;
    expect(heard).toMatchObject({ begun: ["a"], finished: ["a"] });
  });

  test("what closing cuts short is done after the next start", async () => {
    const first = rig(open, { behave: (_job, { signal }) => untilAborted(signal) });
    await first.start(jobOf("a"), jobOf("b"));
    await eventually(() => expect(first.heard.begun).toEqual(["a"]));
    await first.close();
    const second = rig(open, { db: first.db });
    await second.start();
    await second.finishes(2);
    expect([first.heard.finished, second.heard.finished]).toEqual([[], ["a", "b"]]);
  });
}

describe("the queue in SQLite", () => {
  contract((options) => {
    const queue = new SqliteQueue({ ...options, logger, retryMs: 20 });
    return { queue, close: () => queue.close() };
  });
});

describeWithRedis("the queue on BullMQ", () => {
  const redis = useRedis();
  beforeEach(() => redis.send("flushall"));

  function open({ db, worker, problems = new Map(), onPosted = () => {}, ...options }) {
    const { url } = redis;
    const queue = new BullQueue({ url, db, serverInfo: { build, salt: "pepper" }, problems, logger, sweepMs: 100 });
    const workerFor = (...posted) => onPosted(...posted) ?? worker;
    let remote: BullWorker;
    let closed: Promise<void>;
    return {
      queue,
      async startWorkers() {
        if (options.concurrency > 0) remote = await BullWorker.start({ url, build, workerFor, logger, ...options });
      },
      close: () => (closed ??= Promise.resolve(remote?.close()).then(() => queue.close())),
    };
  }

  contract(open);

  const lone = (fields) =>
    BullWorker.start({ url: redis.url, build, workerFor: () => async () => judged, concurrency: 1, logger, ...fields });

  test("a worker gets the salt and the current version of the problem", async () => {
    const version = (text) => problemWith("p", { "1.in": text, "1.ans": "same", "2.ans": "same" });
    const problems = new Map([["p", version("one")]]);
    const posted = [];
    const { queue, start, finishes } = rig(open, { problems, onPosted: (...each) => void posted.push(each) });
    await start(jobOf("a"), jobOf("b"));
    await finishes(2);
    problems.set("p", version("two"));
    await queue.add(jobOf("c"));
    await finishes(3);
    expect(posted).toEqual(["one", "one", "two"].map((text) => ["pepper", version(text)]));
    expect(posted[1][1]).toBe(posted[0][1]);
  });

  test("a problem goes to Redis a file at a time, and one that can't be sent holds up no other", async () => {
    await redis.send("config", "set", "proto-max-bulk-len", "1mb");
    onTestFinished(() => redis.send("config", "set", "proto-max-bulk-len", "512mb"));
    const many = problemWith("many", { "1.in": "1".repeat(700_000), "2.in": "2".repeat(700_000) });
    const unreadable = problemWith("unreadable", { "1.in": "1" });
    let fault = true;
    Object.defineProperty(unreadable.assets.get("1.in"), "bytes", {
      get: () => (fault ? expect.fail("no such file") : Buffer.from("1")),
    });
    const problems = new Map([unreadable, many].map((each) => [each.id, each]));
    const { queue, heard, start, finishes } = rig(open, { problems });
    await start(jobOf("a", { problem: "unreadable" }), jobOf("b", { problem: "many" }));
    await finishes(1);
    expect((await queue.overview()).warnings).toContainEqual(expect.stringMatching(/no such file/));
    fault = false;
    await finishes(2);
    expect(heard.finished).toEqual(["b", "a"]);
  });

  test("a worker with another meter version is turned away, whichever starts first", async () => {
    const other = { build: { ...build, meter: "2" } };
    const early = await lone(other);
    const { queue, heard, start, finishes } = rig(open, { concurrency: 0 });
    await start(jobOf("a"));
    expect((await early.buildMismatch).message).toMatch(/meter version 2 and the server has 1/);
    await early.close();
    await expect(lone(other)).rejects.toThrow(/meter version 2 and the server has 1/);
    expect((await queue.overview()).warnings).toEqual(["No worker is connected, so nothing is being judged."]);
    expect(heard.finished).toEqual([]);
    const fitting = await lone({});
    onTestFinished(() => fitting.close());
    await finishes(1);
  });

  test("jobs are taken while Redis is away, and done when it is back and empty", async () => {
    const { queue, start, finishes } = rig(open);
    await start();
    await redis.stop();
    await queue.add(jobOf("a"));
    expect((await queue.overview()).warnings[0]).toMatch(/doesn't answer/);
    await redis.start();
    await finishes(1);
  });

  test("an outcome left in Redis is not taken for that of another submission with the same id", async () => {
    const before = rig(open, { onFinish: () => expect.fail("not stored") });
    await before.start(jobOf("a"));
    await eventually(async () => expect(await redis.send("zcard", "bull:geojudge:completed")).toBe(1));
    await before.close();
    const refused = { kind: "judged", report: reportOf("wrong-answer") };
    const after = rig(open, { behave: async () => refused });
    await after.start(jobOf("a", { source: "another" }));
    await after.finishes(1);
    expect(after.heard.outcomes.a).toEqual(refused);
  });

  test.each([
    ["a database that Redis lacks", (url) => `${url}/99`, /DB index is out of range/],
    ["a database that is no number", (url) => `${url}/judge`, /must look like/],
    ["a bare % in the password", (url) => url.replace("@", "%@"), /percent-encoded/],
    ["a wrong password", (url) => url.replace("@", "x@"), /WRONGPASS/],
  ])("%s is refused", async (_, change, message) => {
    await expect(lone({ url: change(redis.url) })).rejects.toMatchObject({
      name: "RedisError",
      message: expect.stringMatching(message),
    });
  });

  test("a Redis that evicts is warned of", async () => {
    const { queue, start } = rig(open);
    await start();
    await eventually(async () => expect((await queue.overview()).warnings).toEqual([]));
    await redis.send("config", "set", "maxmemory-policy", "allkeys-lru");
    expect((await queue.overview()).warnings).toEqual([expect.stringMatching(/allkeys-lru.*noeviction/)]);
    await redis.send("config", "set", "maxmemory-policy", "noeviction");
  });
});
