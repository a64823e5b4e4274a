// Real processes, killed at random while submissions come in.
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import seedrandom from "seedrandom";
import { describe, expect, onTestFinished, test } from "vitest";
import { openStore } from "../../server/store/store.ts";
import { useCli } from "../support/cli.ts";
import { builtIn, sharedCacheFolder, useJudge } from "../support/judge.ts";
import { freePort, hasEnded, processes, sandboxesOf, startService, stop } from "../support/processes.ts";
import { describeWithRedis, REDIS_PASSWORD, useRedis } from "../support/redis.ts";
import { callApi, eventually } from "../support/site.ts";
import { addUsers, workerFolder } from "./installation.ts";

const SUBMISSIONS = 200;
const problem = builtIn("sorted-hull");
const right = problem.files.get("solutions/accepted/linked-chains.ts");

/** Each takes its own number of steps, so a result that lands on another submission shows. */
const SOURCES = [
  right,
  "export function solve( {",
  ...Array.from(
    { length: 4 },
    (_, k) => `export function solve() { for (let i = 0; i < ${k}; i++); throw new Error("no") }`,
  ),
  ...Array.from(
    { length: 14 },
    (_, k) => `export function solve() { for (let i = 0; i < ${1e6 + k}; i++); return [] }`,
  ),
];
const sourceOf = (index) => (index % 100 === 10 ? 0 : 1 + (index % (SOURCES.length - 1)));

const judge = useJudge();

/** Keeps a service running, as systemd would, and remembers every sandbox process that it was seen to have. */
function supervise(args, seen) {
  let current = start();
  async function start() {
    for (let tries = 1; ; tries++) {
      try {
        return await startService(args);
      } catch (error) {
        if (tries === 20 || !/Redis/.test(error.message)) throw error;
      }
    }
  }
  async function sandboxes() {
    const found = sandboxesOf((await current).child.pid);
    for (const { pid } of found) seen.sandboxes.add(pid);
    return found;
  }
  async function end(signal) {
    await sandboxes();
    const service = await current;
    await stop(service.child, signal);
    seen.log += service.log;
    return service.child.exitCode;
  }
  onTestFinished(() => end("SIGKILL"));
  return {
    end,
    ready: () => current,
    async crash() {
      expect(hasEnded((await current).child), (await current).log).toBe(false);
      await end("SIGKILL");
      current = start();
      await current;
    },
    async killSandbox() {
      for (const { pid } of (await sandboxes()).slice(0, 1)) killIfAlive(pid);
    },
  };
}

function killIfAlive(pid) {
  try {
    process.kill(pid, "SIGKILL");
  } catch (error) {
    if (error.code !== "ESRCH") throw error;
  }
}

async function storm({ data, serveArgs, startOthers = async () => ({ services: [], faults: [] }) }) {
  const calm = [];
  for (const source of SOURCES) calm.push(JSON.parse(JSON.stringify(await judge.judge(problem, source))));
  const tokens = addUsers(data, 4);
  const seen = { sandboxes: new Set(), log: "" };
  const server = supervise(["serve", "--data", data, "--port", await freePort(), "--no-prepare", ...serveArgs], seen);
  const { url } = await server.ready();
  const others = await startOthers(seen);
  const random = seedrandom("faults");
  const kinds = [server.crash, ...(others.services.length > 0 ? others.faults : [server.killSandbox])];
  const faults = [...kinds, ...kinds]
    .map((fault) => [random(), fault])
    .sort(([a], [b]) => a - b)
    .map(([, fault]) => fault);

  const acknowledged = new Map();
  async function submit(index) {
    const request = { token: tokens[index % 4], body: { problem: problem.id, source: SOURCES[sourceOf(index)] } };
    const { status, body } = await eventually(() => callApi(url, "/submissions", request));
    expect(status).toBe(202);
    acknowledged.set(body.id, sourceOf(index));
  }
  const batches = Map.groupBy(Array(SUBMISSIONS).keys(), (index) => Math.floor((index * faults.length) / SUBMISSIONS));
  for (const [round, batch] of batches) {
    const submitting = (async () => {
      for (const index of batch) await submit(index);
    })();
    await Promise.all([submitting, sleep(100 + 500 * random()).then(faults[round])]);
  }

  const { db } = openStore(data);
  onTestFinished(() => db.close());
  await eventually(() => expect(db.number("SELECT count(*) FROM judgings WHERE awaits = 'report'")).toBe(0));
  expect(acknowledged.size).toBe(SUBMISSIONS);
  for (const [id, source] of acknowledged) {
    const rows = db.all("SELECT report FROM judgings JOIN reports ON judging_id = id WHERE submission_id = :id", {
      id,
    });
    expect(
      rows.map(({ report }) => JSON.parse(report)),
      `submission ${id}`,
    ).toEqual([calm[source]]);
  }
  expect(db.get("PRAGMA integrity_check")).toEqual({ integrity_check: "ok" });

  for (const service of [...others.services, server]) expect(await service.end("SIGTERM")).toBe(0);
  expect(seen.sandboxes.size).toBeGreaterThan(2);
  await eventually(() => expect(processes().filter(({ pid }) => seen.sandboxes.has(pid))).toEqual([]));
  for (const line of seen.log.trim().split("\n")) expect(JSON.parse(line)).toHaveProperty("level");
  for (const secret of [...tokens, REDIS_PASSWORD, "salt of the test"]) expect(seen.log).not.toContain(secret);
}

describe("on SQLite alone", () => {
  const { data } = useCli();
  test("each acknowledged submission gets the one result of a calm run", () =>
    storm({ data, serveArgs: ["--workers", 2] }));
});

describeWithRedis("with workers behind Redis", () => {
  const { data, cwd } = useCli();
  const redis = useRedis();

  test("each acknowledged submission gets the one result of a calm run", () => {
    async function startOthers(seen) {
      const args = ["worker", "--redis", redis.url, "--workers", 1, "--silence-seconds", 4];
      const services = ["a", "b"].map((name) =>
        supervise([...args, "--data", workerFolder(join(cwd, name), sharedCacheFolder)], seen),
      );
      await Promise.all(services.map(({ ready }) => ready()));
      const restart = () =>
        redis
          .stop()
          .then(() => sleep(300))
          .then(redis.start);
      return { services, faults: [services[0].crash, services[1].killSandbox, restart, () => redis.send("flushall")] };
    }
    return storm({ data, serveArgs: ["--workers", 0, "--redis", redis.url], startOthers });
  });
});
