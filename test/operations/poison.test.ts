// Jobs whose real processes are killed: by restarts that are no fault of theirs, or whenever one starts on them.
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { InstalledProblems } from "../../server/problems/catalogue/installed.ts";
import { MAX_TRIES } from "../../server/queue/queue.ts";
import { problemOf, SUM } from "../authoring/support.ts";
import { useCli } from "../support/cli.ts";
import { descendantsOf, freePort, processes, startService, stop } from "../support/processes.ts";
import { describeWithRedis, useRedis } from "../support/redis.ts";
import { callApi, eventually, temporaryStore } from "../support/site.ts";
import { addUsers } from "./installation.ts";

/** With a minute of CPU time, it is always still running when the test gets to it. */
const ENDLESS = "for (;;);";
const RIGHT = 'const [a, b] = readline().split(" ").map(Number); print(a + b);';

/** A service that the test can kill and start again. */
async function restartable(args) {
  const service = await startService(args);
  onTestFinished(() => stop(service.child));
  service.restart = async (meanwhile) => {
    await stop(service.child);
    await meanwhile?.();
    Object.assign(service, await startService(args));
  };
  return service;
}

/** `startAll` returns the site's address, and the service that judges. */
async function setUp(data, startAll) {
  const install = (cpuSeconds) => {
    const spec = JSON.stringify({ ...JSON.parse(SUM["problem.json"]), cpuSeconds });
    const problem = problemOf("sum", { ...SUM, "problem.json": spec });
    return new InstalledProblems(data).install(problem, { state: "published", by: null });
  };
  await install(60);
  const [own, other] = addUsers(data, 2);
  const { db } = temporaryStore(data);
  const { url, judging } = await startAll(["serve", "--data", data, "--port", await freePort(), "--no-prepare"]);
  const submit = (token, source) => callApi(url, "/submissions", { token, body: { problem: "sum", source } });
  await submit(own, ENDLESS);
  await eventually(() => expect(db.number("SELECT running FROM jobs WHERE id = 'judge-1'")).toBe(1));
  return {
    db,
    judging,
    install,
    submitRight: () => submit(other, RIGHT),
    first: async () => (await callApi(url, "/submissions/1", { token: own })).body,
    verdicts: () => db.all("SELECT verdict FROM results ORDER BY id").map(({ verdict }) => verdict),
    /** The process in which the first submission runs, once it has been interrupted. */
    ownProcess: () =>
      descendantsOf(judging.child.pid).find(({ command }) => /job-process-main.* judge-1$/.test(command)),
  };
}

/** After the first death, each try kills only the job's own process. */
async function givesUpOnCrashingJob({ db, judging, submitRight, first, verdicts, ownProcess }) {
  for (let count = 0; count < 3; count++) await submitRight();
  await judging.restart();
  const killed = new Set();
  await eventually(() => {
    const pid = ownProcess()?.pid;
    if (pid && !killed.has(pid)) process.kill(pid, "SIGKILL");
    if (pid) killed.add(pid);
    expect(verdicts()[0]).not.toBeNull();
  });
  expect(await first()).toMatchObject({ verdict: "judge-error", message: expect.stringMatching(/several tries/) });
  expect(killed.size).toBe(MAX_TRIES);
  await submitRight();
  await eventually(() => expect(verdicts()).toEqual(["judge-error", ...Array(4).fill("accepted")]));
  await eventually(() => expect(db.number("SELECT count(*) FROM jobs")).toBe(0));
}

/** The problem's last version has a short limit, so that the job then ends by itself. */
async function keepsInnocentJob({ judging, install, verdicts, ownProcess }) {
  const pids = [];
  for (let restarts = 0; restarts < MAX_TRIES; restarts++) {
    await judging.restart();
    pids.push(await eventually(() => ownProcess().pid));
  }
  await judging.restart(() => install(1));
  await eventually(() => expect(verdicts()).not.toEqual([null]));
  expect(verdicts()).toEqual(["time-limit"]);
  await eventually(() => expect(processes().filter(({ pid }) => pids.includes(pid))).toEqual([]));
}

async function serverAlone(args) {
  const judging = await restartable(args);
  return { url: judging.url, judging };
}

describe("on SQLite alone", () => {
  const start = (serve) => serverAlone([...serve, "--workers", 2]);
  const [one, another] = [useCli(), useCli()];

  test("a job that kills its process is given up, and its neighbours get their verdicts", async () =>
    givesUpOnCrashingJob(await setUp(one.data, start)));

  test("a job that restarts interrupt again and again still gets its own verdict", async () =>
    keepsInnocentJob(await setUp(another.data, start)));
});

describeWithRedis("behind Redis", () => {
  const redis = useRedis();
  const [one, another] = [useCli(), useCli()];
  const onRedis = (database) => ["--redis", `${redis.url}/${database}`, "--silence-seconds", 2];

  test("a job that kills its process is given up, and its neighbours get their verdicts", async () => {
    async function start(serve) {
      const { url } = await restartable([...serve, "--workers", 0, ...onRedis(1)]);
      const worker = ["worker", "--workers", 2, "--data", join(one.cwd, "worker"), ...onRedis(1)];
      return { url, judging: await restartable(worker) };
    }
    await givesUpOnCrashingJob(await setUp(one.data, start));
  });

  test("a job that restarts interrupt again and again still gets its own verdict", async () =>
    keepsInnocentJob(await setUp(another.data, (serve) => serverAlone([...serve, "--workers", 1, ...onRedis(2)]))));
});
