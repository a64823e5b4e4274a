// A submission that takes down the real process that judges it: the test kills whichever one starts on it.
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { InstalledProblems } from "../../server/problems/catalogue/installed.ts";
import { MAX_TRIES } from "../../server/queue/queue.ts";
import { problemOf, SUM } from "../authoring/support.ts";
import { useCli } from "../support/cli.ts";
import { freePort, startService, stop } from "../support/processes.ts";
import { describeWithRedis, useRedis } from "../support/redis.ts";
import { callApi, eventually, temporaryStore } from "../support/site.ts";
import { addUsers } from "./installation.ts";

/** With a minute of CPU time, it is always still running when the test gets to it. */
const POISON = "for (;;);";
const RIGHT = 'const [a, b] = readline().split(" ").map(Number); print(a + b);';

async function start(args) {
  const service = await startService(args);
  onTestFinished(() => stop(service.child));
  return service;
}

/** `strike` kills and replaces the process that has the first submission, and says whether one had it. */
async function outlast(data, startAll) {
  const spec = JSON.stringify({ ...JSON.parse(SUM["problem.json"]), cpuSeconds: 60 });
  await new InstalledProblems(data).install(problemOf("sum", { ...SUM, "problem.json": spec }), {
    state: "published",
    by: null,
  });
  const [own, other] = addUsers(data, 2);
  const { db } = temporaryStore(data);
  const { url, strike } = await startAll(["serve", "--data", data, "--port", await freePort(), "--no-prepare"], db);
  const submit = (token, source) => callApi(url, "/submissions", { token, body: { problem: "sum", source } });
  const verdicts = () => db.all("SELECT verdict FROM results ORDER BY id").map(({ verdict }) => verdict);

  await submit(own, POISON);
  for (const token of [own, other, other]) await submit(token, RIGHT);
  let kills = 0;
  while (verdicts()[0] === null && kills <= MAX_TRIES) {
    await eventually(async () => {
      if (await strike()) kills++;
      else expect(verdicts()[0]).not.toBeNull();
    });
  }
  expect((await callApi(url, "/submissions/1", { token: own })).body).toMatchObject({
    verdict: "judge-error",
    message: expect.stringMatching(/several tries/),
  });
  await submit(other, RIGHT);
  await eventually(() => expect(verdicts()).toEqual(["judge-error", ...Array(4).fill("accepted")]));
  await eventually(() => expect(db.number("SELECT count(*) FROM jobs")).toBe(0));
  return kills;
}

describe("on SQLite alone", () => {
  const { data } = useCli();

  test("it ends as a verdict after its tries, and its neighbours get theirs", async () => {
    const kills = await outlast(data, async (serve, db) => {
      const args = [...serve, "--workers", 2];
      let server = await start(args);
      async function strike() {
        // The claim after the last try only writes the verdict.
        const { running, tries } = db.get("SELECT running, tries FROM jobs WHERE id = 'judge-1'") ?? {};
        if (!running || tries > MAX_TRIES) return false;
        await stop(server.child);
        server = await start(args);
        return true;
      }
      return { url: server.url, strike };
    });
    expect(kills).toBe(MAX_TRIES);
  });
});

describeWithRedis("with workers behind Redis", () => {
  const { data, cwd } = useCli();
  const redis = useRedis();

  test("it ends as a verdict after its tries, and its neighbours get theirs", async () => {
    const kills = await outlast(data, async (serve) => {
      const { url } = await start([...serve, "--workers", 0, "--redis", redis.url]);
      const args = [
        "worker",
        "--redis",
        redis.url,
        "--workers",
        2,
        "--silence-seconds",
        2,
        "--data",
        join(cwd, "worker"),
      ];
      const workers = await Promise.all([start(args), start(args)]);
      async function strike() {
        for (const [index, { name, child }] of workers.entries()) {
          const presence = JSON.parse(await redis.send("get", `geojudge:workers:${name}`));
          if (!presence?.jobs.some(({ judgingId }) => judgingId === 1)) continue;
          await stop(child);
          workers[index] = await start(args);
          return true;
        }
        return false;
      }
      return { url, strike };
    });
    // On a busy machine a live worker may fall silent, and that costs a try too.
    expect(kills).toBeGreaterThan(1);
    expect(kills).toBeLessThanOrEqual(MAX_TRIES);
  });
});
