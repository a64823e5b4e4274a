// What becomes of an import afterwards: its next version, its report, and its download.
import { join } from "node:path";
import { expect, test } from "vitest";
import { Catalogue } from "../../server/problems/catalogue/catalogue.ts";
import { InstalledProblems } from "../../server/problems/catalogue/installed.ts";
import { isSameProblem } from "../../server/problems/importing/same-problem.ts";
import { verify } from "../../server/problems/verify/verify.ts";
import { downloadZip, Tab, uploadZip, writeFolder } from "../authoring/support.ts";
import { SUM, sumProblem } from "../stdio/support.ts";
import { useCli, useScratch } from "../support/cli.ts";
import { builtIn } from "../support/judge.ts";
import { textOf, useSite } from "../support/site.ts";
import { OTHER_PACKAGE, PACKAGE, packageWith, read, unzip, zipOf } from "./support.ts";

const catalogue = new Catalogue([], new InstalledProblems(useScratch()));
const site = useSite({ catalogue });
const cli = useCli();

const STATEMENT = "problem_statement/problem.en.tex";
const REWRITTEN = { [STATEMENT]: "Print the total of two numbers." };
const NEW_TESTS = { "data/sample/1.ans": "2\n", "data/secret/a.ans": "440\n" };
const RENAMED = { "problem.yaml": "name: Total" };

test.each([
  ["a corrected answer", { "data/secret/a.ans": "43\n" }, true],
  ["new tests", NEW_TESTS, true],
  ["a rewritten statement", REWRITTEN, true],
  ["a new title alone", RENAMED, true],
  ["only the title in common", { ...REWRITTEN, ...NEW_TESTS }, false],
  ["only the tests in common", { ...RENAMED, ...REWRITTEN }, false],
  ["only the statement in common", { ...RENAMED, ...NEW_TESTS }, false],
])("a package with %s is plainly the same problem: %#", async (_, changes, same) => {
  expect(isSameProblem((await read()).problem, (await read(changes)).problem)).toBe(same);
});

test("statements that are only pictures are compared by those", () => {
  const scanned = (page) =>
    sumProblem(
      {},
      {
        "statement.md": "![A page of the text](p.png)",
        "p.png": page,
        "tests/sample/1.in": page,
        "tests/secret/big/telling-name.in": page,
      },
    );
  expect(isSameProblem(scanned("one"), scanned("two"))).toBe(false);
});

test("two built-in problems on one topic differ, even under one title", () => {
  const [area, perimeter] = ["rectangle-union-area", "rectangle-union-perimeter"].map(builtIn);
  expect(isSameProblem(area, { ...perimeter, spec: area.spec })).toBe(false);
});

test("a different package under a live problem's name is imported only once that is confirmed", async () => {
  const author = site.addUser(undefined, "instructor");
  const bring = async (files, choices) => uploadZip(author, await zipOf(files, "a/"), choices);
  await bring(PACKAGE);
  for (const choices of [{}, { id: "a" }, { draft: "yes" }]) {
    expect(await bring(OTHER_PACKAGE, choices)).toMatchObject({
      status: 409,
      error: expect.stringMatching(/Nothing was imported.*published problem "Sum".* is "Area"/),
    });
  }
  // A draft of it doesn't make it the same as what students have.
  await bring(OTHER_PACKAGE, { draft: "yes", replace: "yes" });
  expect((await bring(OTHER_PACKAGE)).status).toBe(409);
  expect(catalogue.get("a").spec.title).toBe("Sum");
  expect((await bring(OTHER_PACKAGE, { replace: "yes" })).report).toMatchObject({ version: 3, state: "published" });
});

test("the command needs --replace for that", async () => {
  writeFolder(join(cli.cwd, "2025/b"), PACKAGE);
  writeFolder(join(cli.cwd, "2026/b"), OTHER_PACKAGE);
  await cli.geojudge("import", "2025/b");
  expect(await cli.geojudge("import", "2026/b")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("--replace"),
  });
  expect((await cli.geojudge("import", "2026/b", "--replace", "--json")).json()).toMatchObject({
    title: "Area",
    version: 2,
  });
});

test("a held import's report stays with its version, and in its draft until that is published", async () => {
  const author = site.addUser(undefined, "instructor");
  const held = packageWith({ "problem.yaml": "embargo_until: 2999-01-01", [STATEMENT]: "Add. \\includegraphics{<b>}" });
  await uploadZip(author, await zipOf(held, "held/"));
  const REPORT = /under embargo until 2999-01-01.*The figure &lt;b&gt; is missing/;
  const versions = async () => textOf((await author.visitor.send("/versions/held")).text);
  expect(await versions()).toMatch(REPORT);
  expect(new InstalledProblems(join(catalogue.installed.folder, "..")).latest("held").findings.holds).toHaveLength(1);

  const tab = new Tab(author, (await author.visitor.post("/versions/held/1/edit")).location);
  for (const path of ["/versions/held/1/zip", `${tab.path}/zip`]) {
    expect((await unzip(await downloadZip(author, path), "held.zip")).files.has("held/HIDDEN.txt"), path).toBe(true);
  }
  const state = await tab.verify();
  expect(state).toMatchObject({ publishable: true, holds: [expect.stringContaining("embargo")] });
  expect(textOf(state.checks)).toMatch(REPORT);
  expect(await tab.publish()).toMatchObject({ status: 400, error: expect.stringContaining("under embargo") });
  expect(catalogue.get("held")).toBeUndefined();
  expect(await tab.publish({ despiteHolds: true })).toMatchObject({
    holds: [],
    checks: expect.not.stringContaining("embargo"),
  });
  expect(await versions()).toMatch(REPORT);
});

test("an import with a misfiled solution publishes again from its draft, and on another installation", async () => {
  const author = site.addUser(undefined, "instructor");
  await uploadZip(author, await zipOf(packageWith({ "submissions/time_limit_exceeded/fast.js": SUM }), "moved/"));
  const zip = cli.write("download.zip", await downloadZip(author, "/versions/moved/1/zip"));
  expect((await cli.geojudge("import", zip, "--json")).json()).toMatchObject({
    id: "moved",
    state: "published",
    notes: [expect.stringContaining("filed as time-limit but gets accepted")],
  });
  const tab = new Tab(author, (await author.visitor.post("/versions/moved/1/edit")).location);
  await tab.write("statement.md", "Add them.");
  expect(await tab.verify()).toMatchObject({
    publishable: true,
    checks: expect.stringContaining("filed as time-limit"),
  });
});

test("so does one that an earlier release imported, unless its author asks for strictness", async () => {
  const passes = async (spec) =>
    (await verify(site.judge, sumProblem(spec, { "solutions/time-limit/fast.js": SUM }))).ok;
  const imported = { chapter: "Contest problems", credits: { license: "unknown" } };
  expect([await passes(imported), await passes({ ...imported, lenientExamples: false })]).toEqual([true, false]);
});
