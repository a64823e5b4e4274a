// The product on a file system that is really full. serving.test.ts has a stand-in for machines that can't mount one.
import { existsSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { Accounts } from "../../server/accounts/accounts.ts";
import { openStore } from "../../server/store/store.ts";
import { PACKAGE, zipOf } from "../icpc/support.ts";
import { useCli } from "../support/cli.ts";
import { builtIn, sharedCacheFolder, TEST_SALT, useJudge } from "../support/judge.ts";
import { startService, stop } from "../support/processes.ts";
import { callApi, eventually, PASSWORD, temporaryStore, Visitor } from "../support/site.ts";
import { addUsers, writePackage } from "./installation.ts";
import { smallDisk } from "./small-disk.ts";

const { cwd, geojudge, write } = useCli();
const judge = useJudge();
const problem = builtIn("sorted-hull");
const right = problem.files.get("solutions/accepted/linked-chains.ts");

function dataOn(disk) {
  const data = join(disk.path, "data");
  mkdirSync(data);
  writeFileSync(join(data, "salt"), TEST_SALT);
  return data;
}

test("a server refuses what it can't keep, stays readable, and catches up without a restart", async (context) => {
  const disk = smallDisk(context, 8);
  const data = dataOn(disk);
  symlinkSync(sharedCacheFolder, join(data, "cache"));
  const [token] = addUsers(data, 1, "admin");
  const store = temporaryStore(data);
  const session = new Accounts(store).startSession(store.users.named("admin0"));
  const server = await startService(["serve", "--data", data, "--port", 0, "--workers", 1, "--no-prepare"]);
  onTestFinished(() => stop(server.child));
  const admin = new Visitor(server.url, session);
  const submit = (source) => callApi(server.url, "/submissions", { token, body: { problem: problem.id, source } });
  const result = async (id) => (await callApi(server.url, `/submissions/${id}`, { token })).body;
  const headers = { Accept: "application/json", "Content-Type": "application/zip", "X-CSRF-Token": await admin.csrf() };
  const upload = async () =>
    admin.send("/import?name=sum.zip", { method: "POST", headers, body: await zipOf(PACKAGE) });

  const enter = (path, name) => new Visitor(server.url).post(path, { name, password: PASSWORD });
  expect((await enter("/register", "early")).status).toBe(303);
  for (const source of [right, "export function solve( {"]) expect((await submit(source)).status).toBe(202);
  await eventually(async () => expect((await result(1)).status).toBe("running"));
  disk.fill();

  expect(await submit(right)).toMatchObject({ status: 507, body: { error: expect.stringMatching(/disk is full/) } });
  expect(await enter("/register", "late")).toMatchObject({ status: 507, text: expect.stringMatching(/disk is full/) });
  expect((await enter("/login", "early")).status).toBe(507);
  expect((await admin.post("/drafts", { id: "mine", from: "template:batch" })).status).toBe(507);
  expect(await upload()).toMatchObject({ status: 507, text: expect.stringContaining("disk is full") });
  expect(readdirSync(data, { recursive: true }).filter((path) => /^(problems|imports)\/./.test(path))).toEqual([]);
  await eventually(() => expect(server.log).toMatch(/outcome could not be stored/));
  for (const path of ["/", "/problems", `/problems/${problem.id}`, "/submissions/1", "/leaderboard"]) {
    expect((await admin.send(path)).status, path).toBe(200);
  }
  expect((await admin.send("/admin/queue")).text).toMatch(/disk has 0 MiB left/);
  expect((await geojudge("backup", "elsewhere.sqlite", "--data", data, "--json")).json().submissions).toBe(2);

  disk.free();
  await eventually(async () => expect((await result(2)).verdict).toBe("compile-error"));
  expect(await result(1)).toMatchObject(JSON.parse(JSON.stringify(await judge.judge(problem, right))));
  expect((await enter("/register", "late")).status).toBe(303);
  expect(JSON.parse((await upload()).text).report).toMatchObject({ version: 1, state: "published" });
  expect((await submit("(")).body.id).toBe(3);
  expect(store.db.get("PRAGMA integrity_check")).toEqual({ integrity_check: "ok" });
});

test("a cache that can't be written changes no result, and keeps no broken entry", async (context) => {
  const disk = smallDisk(context, 1);
  const data = dataOn(disk);
  const wrong = problem.files.get("solutions/wrong-answer/pops-once.ts");
  disk.fill();
  const judged = await geojudge(
    "judge",
    problem.id,
    write("wrong.ts", wrong),
    "--no-explain",
    "--data",
    data,
    "--json",
  );
  expect(judged.json()).toEqual(await judge.judge(problem, wrong));
  expect(readdirSync(join(data, "cache"))).toEqual([]);
});

test("each command names the cause, leaves nothing half made, and works once there is room", async (context) => {
  const disk = smallDisk(context, 4);
  const data = dataOn(disk);
  symlinkSync(sharedCacheFolder, join(data, "cache"));
  addUsers(data, 1);
  writePackage(cwd);
  await geojudge("backup", "saved.sqlite", "--data", data);
  const on = (name) => join(disk.path, name);
  const commands = [
    ["user", "add", "second", "--data", data],
    ["import", "sum", "--data", data],
    ["backup", on("backup.sqlite"), "--data", data],
    ["restore", "saved.sqlite", "--data", on("restored")],
    ["problems", "--data", on("unused")],
    ["init", problem.id, on("work")],
    ["new", on("own")],
  ];
  async function expectRefusal(args) {
    disk.fill();
    const { code, stderr } = await geojudge(...args);
    expect(stderr, args[0]).toMatch(/^.*(disk is full|no space left).*\n$/);
    expect(code, args[0]).toBeGreaterThan(0);
  }
  for (const args of [["serve", "--port", "0", "--data", data], ...commands]) await expectRefusal(args);
  expect((await geojudge("backup", "rescued.sqlite", "--data", data, "--json")).json().users).toBe(1);
  for (const name of ["restored", "unused"]) expect(readdirSync(on(name))).toEqual([]);
  expect(readdirSync(disk.path).sort()).toEqual(["ballast", "data", "restored", "unused"]);

  // With the database open elsewhere, as under a running server, it is the write that fails.
  disk.free();
  const { db } = openStore(data);
  await expectRefusal(commands[0]);
  db.close();

  disk.free();
  for (const args of commands) expect(await geojudge(...args), args[0]).toMatchObject({ code: 0 });
  expect(existsSync(on("own/problem.json"))).toBe(true);
});
