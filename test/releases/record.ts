// Has a release make its own fixtures, through its commands and its site: `node record.ts <folder of the release> [name]`.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import Sqlite from "better-sqlite3";
import { Tab, writeFolder } from "../authoring/support.ts";
import { TEST_SALT } from "../support/paths.ts";
import { stop } from "../support/processes.ts";
import { callApi, PASSWORD, Visitor } from "../support/site.ts";
import { fetchAs, read } from "./reader.ts";

const root = resolve(process.argv[2]);
const fileOfRelease = (path) => readFileSync(join(root, path), "utf8");
const target = join(import.meta.dirname, process.argv[3] ?? JSON.parse(fileOfRelease("package.json")).version);
assert.ok(!existsSync(target), `${target} is recorded already.`);

const scratch = mkdtempSync(join(tmpdir(), "geojudge-record-"));
const data = join(scratch, "data");
writeFolder(data, { salt: TEST_SALT });
const command = (...args) => [join(root, "server/launch/geojudge.js"), ...args, "--data", data, "--json"];
const geojudge = (...args) => JSON.parse(execFileSync(process.execPath, command(...args), { encoding: "utf8" }));

const SOURCES = {
  hull: fileOfRelease("problems/sorted-hull/solutions/accepted/linked-chains.ts"),
  wrongHull: fileOfRelease("problems/sorted-hull/solutions/wrong-answer/pops-once.ts"),
  maximal: fileOfRelease("server/problems/scaffold/templates/batch/reference.ts"),
  slowMaximal: fileOfRelease("server/problems/scaffold/templates/batch/solutions/too-slow/all-pairs.ts"),
  area: 'const [w, h] = require("fs").readFileSync(0, "utf8").split(" ").map(Number);\nconsole.log(w * h);\n',
};

writeFolder(join(scratch, "area"), {
  "problem.yaml": "name: Area of a rectangle\nlicense: cc0\n",
  ".timelimit": "2\n",
  "problem_statement/problem.en.tex":
    "\\problemname{Area of a rectangle}\nPrint the area, given the sides $w$ and $h$.",
  "data/sample/1.in": "2 3\n",
  "data/sample/1.ans": "6\n",
  "data/secret/thin.in": "1000 1\n",
  "data/secret/thin.ans": "1000\n",
  "submissions/accepted/product.js": SOURCES.area,
});
assert.equal(geojudge("import", join(scratch, "area")).state, "published");

const flags = ["--port", "0", "--workers", "1", "--no-prepare", "--drain-seconds", "0"];
const server = spawn(process.execPath, command("serve", ...flags), { stdio: ["ignore", "pipe", "inherit", "ipc"] });
const { url, setupUrl } = JSON.parse((await once(createInterface(server.stdout), "line"))[0]);

process.on("exit", () => server.kill());

const people = {};

async function until(name, path, isReady) {
  for (let tries = 0; tries < 600; tries++, await sleep(200)) {
    const reply = JSON.parse((await fetchAs(url, people[name], path)).text);
    if (isReady(reply)) return reply;
  }
  assert.fail(`${path} never got ready.`);
}

async function post(name, path, fields) {
  const reply = await new Visitor(url, people[name].session).post(path, fields);
  assert.ok(reply.status < 400, `${path}: ${reply.text}`);
  return reply;
}

async function enter(name, path, password = PASSWORD) {
  const visitor = new Visitor(url);
  assert.equal((await visitor.post(path, { name, password })).status, 303);
  people[name] = { password, session: visitor.cookie.split("=")[1] };
  [people[name].token] = /gj_[\w-]+/.exec((await post(name, "/account/tokens", { label: "laptop" })).text);
}

async function submit(name, problem, source) {
  return (await callApi(url, "/submissions", { token: people[name].token, body: { problem, source } })).body.id;
}

const isExplained = ({ explaining }) => explaining === false;

async function judged(name, problem, source, verdict) {
  const path = `/api/v1/submissions/${await submit(name, problem, source)}`;
  assert.equal((await until(name, path, isExplained)).verdict, verdict);
  return [name, path];
}

await enter("admin", new URL(setupUrl).pathname);
await enter("teacher", "/login", geojudge("user", "add", "teacher", "--role", "instructor").password);
for (const name of ["student1", "student2", "visitor"]) await enter(name, "/register");
await post("student2", "/account/name", { appear: "nickname", nickname: "Kružnice" });
await post("visitor", "/account/name", { appear: "off" });

const teacher = { visitor: new Visitor(url, people.teacher.session) };
const append = async (tab, path, text) => tab.write(path, (await tab.read(path)).text + text);
const authored = await Tab.start(teacher, "maximal", "template:batch");
for (const note of ["", "\nThe second version adds this line.\n"]) {
  await append(authored, "statement.md", note);
  await authored.post("verify");
  await until("teacher", `${authored.path}/state`, ({ verifying }) => !verifying);
  assert.equal((await authored.publish()).status, 200);
}
const draft = await Tab.start(teacher, "perimeter", "problem:area");
await append(draft, "statement.md", "\nThis line is only in the draft.\n");

const hoursFromNow = (hours) => new Date(Date.now() + hours * 3_600_000).toISOString().slice(0, 16);
await post("teacher", "/courses", { title: "Výpočetní geometrie", timeZone: "UTC" });
const [, code] = /join\?code=(\S+)/.exec((await read(url, people.teacher, "/courses/1")).body);
for (const n of [1, 2]) await post(`student${n}`, "/join", { code, name: `Student č. ${n}`, studentId: `00${n}` });
const roster = await post("teacher", "/courses/1/roster", { text: "name,email\nStudent č. 3,third@example.edu" });
const [welcome] = /\/welcome\/[\w-]+/.exec(roster.text);
const terms = { opensAt: hoursFromNow(-48), counterexamples: "on", editorials: "on", "use:maximal": "on" };
await post("teacher", "/courses/1/assignments", {
  ...{ ...terms, title: "Homework", dueAt: hoursFromNow(-1), slowCredit: 50, "hours:1": 24, "percent:1": 20 },
  ...{ "points:maximal": 30, "use:sorted-hull": "on", "points:sorted-hull": 10 },
});
await post("teacher", "/courses/1/students/1/extension", { assignment: 1, until: hoursFromNow(48) });
await post("teacher", "/courses/1/assignments?kind=contest", {
  ...{ ...terms, title: "Sprint", opensAt: hoursFromNow(-1), dueAt: hoursFromNow(2), "use:area": "on" },
});

const submissions = [
  await judged("student1", "sorted-hull", SOURCES.wrongHull, "wrong-answer"),
  await judged("student1", "maximal", SOURCES.maximal, "accepted"),
  await judged("student2", "maximal", SOURCES.slowMaximal, "too-slow"),
  await judged("student2", "area", "console.log(6);", "wrong-answer"),
  await judged("student2", "area", SOURCES.area, "accepted"),
  await judged("student1", "area", "console.log(", "compile-error"),
];
await post("teacher", "/submissions/5/rejudge");
await until("teacher", "/rejudges/1/live", ({ againMs }) => !againMs);
await post("teacher", "/rejudges/1/apply");
await until(...submissions[4], isExplained);

const answers = [];
for (const [name, path] of [
  ...submissions,
  ...["admin", "teacher", "student1", "student2"].map((each) => [each, "/api/v1/me"]),
  ...["submissions", "leaderboard", "problems/maximal", "problems/area"].map((each) => ["student1", `/api/v1/${each}`]),
  ["teacher", "/courses/1/gradebook.csv"],
  ["teacher", "/assignments/1/grades.csv"],
]) {
  const { status, body } = await read(url, people[name], path);
  assert.equal(status, 200, path);
  answers.push({ name, path, body });
}

// Only what users wrote or earned, since a page's own words may change.
for (const [name, path, ...phrases] of [
  ["student1", "/account", "laptop"],
  ["student1", "/problems", "Maximal points", "Area of a rectangle"],
  ["student1", "/problems/maximal", "The second version adds this line."],
  ["student1", "/problems/area", "Print the area"],
  ["student1", "/submissions", "Maximal points", "Area of a rectangle"],
  ["student1", "/submissions/1", "export function solve"],
  ["student1", "/submissions/2", "Sweeps from right to left"],
  ["student2", "/submissions/3", "n²"],
  ["student2", "/submissions/4", "console"],
  ["student2", "/submissions/5", "readFileSync"],
  ["student1", "/leaderboard", "student1", "Kružnice"],
  ["student1", "/courses/1", "Výpočetní geometrie", "Homework", "Sprint"],
  ["student1", "/assignments/1", "Homework", "Maximal points"],
  ["student1", "/assignments/2/board", "student1", "Kružnice"],
  ["visitor", welcome, "Student č. 3"],
  ["teacher", "/courses/1", code],
  ["teacher", "/courses/1/students", "Student č. 1", "002", "third@example.edu"],
  ["teacher", "/courses/1/gradebook", "Student č. 2", "Homework"],
  ["teacher", "/assignments/1", "Student č. 1"],
  ["teacher", "/rejudges/1", "Submission 5"],
  ["teacher", "/drafts", "maximal", "perimeter"],
  ["teacher", "/versions/maximal", "statement.md"],
  ["teacher", `${draft.path}/file?path=statement.md`, "This line is only in the draft."],
  ["teacher", `${draft.path}/file?path=tests/secret/thin.in`, "1000 1"],
  ["admin", "/admin", "teacher", "student2", "visitor"],
]) {
  const { status, body } = await read(url, people[name], path);
  assert.equal(status, 200, path);
  for (const phrase of phrases) assert.ok(body.includes(phrase), `${path} lacks ${phrase}: ${body}`);
  answers.push({ name, path, phrases });
}

// The server stops with one of these under way and the rest waiting. They move no board and no grade.
const waiting = [
  { id: await submit("visitor", "sorted-hull", SOURCES.hull), verdict: "accepted" },
  { id: await submit("visitor", "maximal", SOURCES.maximal), verdict: "accepted" },
  { id: await submit("visitor", "area", "console.log(6);"), verdict: "wrong-answer" },
].map((each) => ({ name: "visitor", ...each }));
assert.equal(await stop(server, "SIGTERM"), 0);

mkdirSync(target);
const tar = ["--owner=0", "--group=0", "--numeric-owner", "--sort=name", "--exclude=./cache", "-C", data, "-c", "."];
writeFileSync(join(target, "data.tar.gz"), gzipSync(execFileSync("tar", tar), { level: 9 }));
const { file } = geojudge("backup", join(scratch, "backup.sqlite"));
writeFileSync(join(target, "backup.sqlite.gz"), gzipSync(readFileSync(file), { level: 9 }));
assert.equal(new Sqlite(file).prepare("SELECT count(*) FROM judgings WHERE awaits = 'report'").pluck().get(), 3);

const fresh = [
  { problem: "maximal", source: SOURCES.slowMaximal, verdict: "too-slow" },
  { problem: "area", source: SOURCES.area, verdict: "accepted" },
];
const versions = { maximal: 2, area: 1 };
const lines = [{ recordedAt: Date.now(), people, waiting, fresh, versions }, ...answers].map((each) =>
  JSON.stringify(each),
);
writeFileSync(join(target, "answers.jsonl"), `${lines.join("\n")}\n`);
writeFileSync(
  join(target, "surface.txt"),
  execFileSync(process.execPath, [join(import.meta.dirname, "surface.ts"), root]),
);
rmSync(scratch, { recursive: true });
