import { rmSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { pino } from "pino";
import { expect, test } from "vitest";
import { ProblemFolder } from "../../server/problems/authoring/folder.ts";
import { useScratch } from "../support/cli.ts";
import { textOf, useSite } from "../support/site.ts";
import { problemOf, SUM, writeFolder } from "./support.ts";

const problems = useScratch();
writeFolder(join(problems, "good"), SUM);
writeFolder(join(problems, "misfiled"), { ...SUM, "solutions/accepted/zero.js": "print(0)" });
writeFolder(join(problems, "unreadable"), { ...SUM, "problem.json": "{" });
writeFolder(join(problems, "notes"), { "README.md": "No problem lies here." });

const logged = [];
const logger = pino({ level: "error" }, { write: (line) => logged.push(JSON.parse(line)) });
const site = useSite({ problems: [], logger, problemsFolder: problems });

const scan = (settled = true) => site.context.authoring.folder.scan(settled);
const versionsOf = (id) => site.context.authoring.installed.versionsOf(id);
const offered = (id) => site.context.authoring.installed.latest(id, "published");

test("publishes what passes, and logs and shows the rest to admins alone", async () => {
  await scan();
  expect(["good", "misfiled", "unreadable"].map((id) => offered(id)?.version)).toEqual([1, undefined, undefined]);
  expect(logged.map(({ problem }) => problem)).toEqual(["misfiled", "unreadable"]);
  const pageFor = async (role) => textOf((await site.addUser(undefined, role).visitor.send("/drafts")).text);
  expect(await pageFor("admin")).toMatch(
    /Passed good .* Failed misfiled .* filed as accepted .* unreadable\/problem\.json/,
  );
  expect(await pageFor("instructor")).not.toContain("misfiled");
});

test("makes a version for a change that has settled, and none for the same contents", async () => {
  utimesSync(join(problems, "good/statement.md"), 1, 1);
  await scan();
  expect([versionsOf("good"), versionsOf("misfiled")]).toEqual([[1], [1]]);
  writeFolder(join(problems, "good"), { "statement.md": "Add them.\n" });
  await scan(false);
  await scan(false);
  expect(offered("good")).toMatchObject({ version: 2, owner: null });
});

test("keeps the last good version on offer when a change fails or the folder goes", async () => {
  writeFolder(join(problems, "good"), { "statement.md": "$\\nope$\n" });
  await scan();
  expect(logged.at(-1).faults[0]).toMatch(/statement\.md/);
  rmSync(join(problems, "good"), { recursive: true });
  await scan();
  expect([offered("good").version, versionsOf("good")]).toEqual([2, [3, 2, 1]]);
});

test("replaces neither an instructor's problem nor a built-in one, and tries again when asked", async () => {
  const { authoring } = site.context;
  await authoring.installed.install(problemOf("theirs", SUM), { state: "draft", by: site.addUser().id });
  for (const id of ["theirs", "dcel"]) writeFolder(join(problems, id), SUM);
  await scan();
  const faults = Object.fromEntries(authoring.folder.entries().map(({ id, faults }) => [id, faults.join()]));
  expect(faults).toMatchObject({
    theirs: expect.stringMatching(/instructor's/),
    dcel: expect.stringMatching(/built-in/),
  });
  await authoring.folder.retry();
  expect([versionsOf("theirs"), versionsOf("misfiled")]).toEqual([[1], [2, 1]]);
});

test("rewrites its own problems freely, even after a broken change, but no other that the admins imported", async () => {
  const { installed, folder } = site.context.authoring;
  const other = {
    ...SUM,
    "problem.json": SUM["problem.json"].replace("Sum", "Other"),
    "statement.md": "Another task.",
  };
  await installed.install(problemOf("imported", SUM), { state: "published", by: null });
  for (const files of [SUM, { "problem.json": "{" }, other]) {
    writeFolder(join(problems, "own"), files);
    await scan();
  }
  writeFolder(join(problems, "imported"), other);
  await scan();
  expect(["own", "imported"].map((id) => offered(id).problem.spec.title)).toEqual(["Other", "Sum"]);
  expect(folder.entries().find(({ id }) => id === "imported").faults[0]).toMatch(
    /different problem. Rename the folder/,
  );
});

test("says so when the folder is missing", async () => {
  const folder = new ProblemFolder(join(problems, "missing"), site.context.store.db, undefined, logger);
  await folder.scan(true);
  expect([folder.fault, logged.at(-1).msg]).toEqual([
    expect.stringMatching(/ENOENT/),
    expect.stringMatching(/be read/),
  ]);
});
