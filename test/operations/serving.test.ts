import { randomBytes } from "node:crypto";
import { chownSync, existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import Sqlite from "better-sqlite3";
import { describe, expect, onTestFinished, test } from "vitest";
import { openStore } from "../../server/store/store.ts";
import { useCli } from "../support/cli.ts";
import { builtIn } from "../support/judge.ts";
import { descendantsOf, freePort, processes, startService, stop } from "../support/processes.ts";
import { describeWithRedis, REDIS_PASSWORD, useRedis } from "../support/redis.ts";
import { callApi, eventually, temporaryFolder } from "../support/site.ts";
import { addUsers, writePackage } from "./installation.ts";

const right = builtIn("sorted-hull").files.get("solutions/accepted/linked-chains.ts");

async function serve(data, { args = ["--no-prepare"], ...options } = {}) {
  const service = await startService(["serve", "--data", data, "--port", 0, "--workers", 1, ...args], options);
  onTestFinished(() => stop(service.child));
  return service;
}

const submit = (url, token, source) =>
  callApi(url, "/submissions", { token, body: { problem: "sorted-hull", source } });

const untilStatus = (url, token, id, status) =>
  eventually(async () => {
    const { body } = await callApi(url, `/submissions/${id}`, { token });
    expect(body.status).toBe(status);
    return body;
  });

describe("stopping and backing up", () => {
  const { data, cwd, geojudge } = useCli();
  const [token] = addUsers(data, 1);

  test("SIGTERM lets the verdict under way come in, and keeps the rest for the next start", async () => {
    const { url, child } = await serve(data);
    for (const source of [right, "export function solve( {"]) await submit(url, token, source);
    await untilStatus(url, token, 1, "running");
    expect(await stop(child, "SIGTERM")).toBe(0);
    const { db } = openStore(data);
    expect(db.all("SELECT verdict FROM results ORDER BY id")).toEqual([{ verdict: "accepted" }, { verdict: null }]);
    db.close();
  });

  test("a backup made while serving brings back accounts, results, problems and the salt", async () => {
    const { url } = await serve(data);
    await untilStatus(url, token, 2, "done");
    const before = await untilStatus(url, token, 1, "done");
    const adding = writePackage(cwd);
    expect((await geojudge("import", "sum")).code).toBe(0);
    const backup = await geojudge("backup", "saved.sqlite", "--json");
    expect(backup.json()).toMatchObject({ users: 1, submissions: 2 });
    expect(statSync(join(cwd, "saved.sqlite")).mode & 0o077).toBe(0);

    const restored = join(cwd, "restored");
    expect((await geojudge("restore", "saved.sqlite", "--data", restored)).code).toBe(0);
    expect(readFileSync(join(restored, "salt"))).toEqual(readFileSync(join(data, "salt")));
    const copy = new Sqlite(join(restored, "geojudge.sqlite"));
    expect(copy.pragma("freelist_count", { simple: true })).toBe(0);
    copy.close();
    const again = await serve(restored);
    const { verdict, steps, source, tests } = before;
    expect(await untilStatus(again.url, token, 1, "done")).toMatchObject({ verdict, steps, source, tests });
    const { body } = await callApi(again.url, "/submissions", { token, body: { problem: "sum", source: adding } });
    expect((await untilStatus(again.url, token, body.id, "done")).verdict).toBe("accepted");
  });

  test("root is warned when it writes into another user's data folder", async ({ skip }) => {
    skip(process.getuid?.() !== 0, "Only root can give a folder away.");
    const folder = temporaryFolder();
    expect((await geojudge("restore", "saved.sqlite", "--data", folder)).stderr).toBe("");
    chownSync(folder, 4321, 4321);
    expect(await geojudge("import", "sum", "--data", folder)).toMatchObject({
      code: 0,
      stderr: expect.stringMatching(/belongs to user 4321/),
    });
  });

  test("backup and restore replace nothing, and refuse what is no whole backup", async () => {
    const refusal = async (...args) => {
      const { code, stderr } = await geojudge(...args);
      expect(code).toBe(2);
      return stderr;
    };
    const bytes = readFileSync(join(cwd, "saved.sqlite"));
    expect(await refusal("backup", "saved.sqlite")).toMatch(/exists already/);
    expect(await refusal("backup", "other", "--data", "nowhere")).toMatch(/holds no database/);
    expect(await refusal("restore", "saved.sqlite")).toMatch(/already holds geojudge.sqlite/);
    writeFileSync(join(cwd, "cut"), bytes.subarray(0, bytes.length / 2));
    writeFileSync(join(cwd, "stray"), bytes);
    new Sqlite(join(cwd, "stray")).exec("INSERT INTO backup_files VALUES ('../outside', x'00')").close();
    expect(await refusal("restore", "cut", "--data", "fresh")).toMatch(/malformed|damaged/);
    expect(await refusal("restore", "stray", "--data", "fresh")).toMatch(/doesn't belong/);
    expect(readdirSync(join(cwd, "fresh"))).toEqual([]);
    expect(existsSync(join(cwd, "nowhere"))).toBe(false);
  });
});

test("tests are prepared at the lowest priority, by a process that ends with the server", async () => {
  const data = temporaryFolder();
  const { child } = await serve(data, { args: [] });
  await eventually(() => expect(readdirSync(join(data, "cache")).length).toBeGreaterThan(0));
  const family = descendantsOf(child.pid);
  const preparer = family.find(({ command }) => / prepare /.test(command));
  expect(new Set([preparer, ...descendantsOf(preparer.pid, family)].map(({ nice }) => nice))).toEqual(new Set([19]));
  await stop(child);
  await eventually(() => expect(processes().filter(({ pid }) => family.some((each) => each.pid === pid))).toEqual([]));
});

describeWithRedis("a worker elsewhere", () => {
  const { data, cwd, geojudge } = useCli();
  const redis = useRedis();

  test("judges an instructor's problem that its own disk never held", async () => {
    const [token] = addUsers(data, 1);
    const source = writePackage(cwd);
    expect((await geojudge("import", "sum")).code).toBe(0);
    const { url } = await serve(data, { args: ["--workers", 0], env: { GEOJUDGE_REDIS: redis.url } });
    const { body } = await callApi(url, "/submissions", { token, body: { problem: "sum", source } });
    expect(await untilStatus(url, token, body.id, "queued")).toMatchObject({ place: 1 });
    const own = temporaryFolder();
    const worker = await startService(["worker", "--redis", redis.url, "--data", own]);
    onTestFinished(() => stop(worker.child));
    expect(await untilStatus(url, token, body.id, "done")).toMatchObject({ verdict: "accepted", testCount: 2 });
    expect(readdirSync(own).filter((name) => !["cache", "salt"].includes(name))).toEqual([]);
  });
});

describeWithRedis("starting on Redis", () => {
  const { data, geojudge } = useCli();
  const redis = useRedis();

  test("a wrong password stops the server", async () => {
    const { code, stderr } = await geojudge("serve", "--port", "0", "--redis", redis.url.replace("@", "x@"));
    expect([code, stderr]).toEqual([2, expect.stringMatching(/can't be used: WRONGPASS/)]);
  });

  test("while Redis is down the server starts, stops and takes submissions, and judges them once it is up", async () => {
    const [token] = addUsers(data, 1);
    await redis.stop();
    const options = { env: { GEOJUDGE_REDIS: redis.url } };
    expect(await stop((await serve(data, options)).child, "SIGTERM")).toBe(0);
    const server = await serve(data, options);
    const { status, body } = await submit(server.url, token, "export function solve( {");
    expect(status).toBe(202);
    expect(await untilStatus(server.url, token, body.id, "queued")).toMatchObject({ place: 1 });
    await eventually(() => expect(server.log).toMatch(/Redis at 127.0.0.1:\d+ can't be used: .*ECONNREFUSED/));
    await redis.start();
    expect((await untilStatus(server.url, token, body.id, "done")).verdict).toBe("compile-error");
    expect(await stop(server.child, "SIGTERM")).toBe(0);
    expect(server.log).not.toContain(REDIS_PASSWORD);
  });
});

describe("a full disk", () => {
  const { data } = useCli();

  test("gives a clear refusal, and loses nothing that was acknowledged", async () => {
    const [token] = addUsers(data, 1);
    // No file may pass 1 MiB, which SQLite meets as it would a full disk.
    const full = await serve(data, { shell: "ulimit -f 2048" });
    const ids = [];
    let response: Awaited<ReturnType<typeof submit>>;
    do {
      response = await submit(full.url, token, `export function solve( { // ${randomBytes(20_000).toString("hex")}`);
      if (response.status === 202) ids.push(response.body.id);
    } while (response.status === 202);
    expect(response).toMatchObject({ status: 507, body: { error: expect.stringMatching(/disk is full/) } });
    expect(ids.length).toBeGreaterThan(0);
    expect((await callApi(full.url, `/submissions/${ids[0]}`, { token })).status).toBe(200);
    await stop(full.child);

    const { url } = await serve(data);
    for (const id of ids) expect((await untilStatus(url, token, id, "done")).verdict).toBe("compile-error");
    const { db } = openStore(data);
    expect(db.number("SELECT count(*) FROM submissions")).toBe(ids.length);
    expect(db.get("PRAGMA integrity_check")).toEqual({ integrity_check: "ok" });
    db.close();
  });
});

describe("refusing to start", () => {
  const { cwd, geojudge } = useCli();

  test("a database from a newer release is left as it was", async () => {
    const data = join(cwd, "newer");
    mkdirSync(data);
    const { db } = openStore(data);
    db.run("PRAGMA user_version = 1000");
    db.close();
    const before = readFileSync(join(data, "geojudge.sqlite"));
    expect(await geojudge("serve", "--port", "0", "--data", data)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/newer release/),
    });
    expect(readFileSync(join(data, "geojudge.sqlite")).equals(before)).toBe(true);
  });

  test("a worker names a Redis that is out of reach, without its password", async () => {
    const { code, stderr } = await geojudge("worker", "--redis", `redis://:hush@127.0.0.1:${await freePort()}`);
    expect([code, stderr]).toEqual([2, expect.stringMatching(/^Redis at 127.0.0.1:\d+ can't be used: .*ECONNREFUSED/)]);
    expect(stderr).not.toContain("hush");
  });

  test("a server with no workers and no Redis would judge nothing", async () => {
    expect((await geojudge("serve", "--workers", "0")).stderr).toMatch(/nothing would be judged/);
  });
});
