import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { PACKAGE_ROOT } from "../../server/paths.ts";
import { loadProblem } from "../../server/problems/catalogue/load.ts";
import { verify } from "../../server/problems/verify/verify.ts";
import { exec, useCli } from "../support/cli.ts";
import { builtIn, useJudge } from "../support/judge.ts";

const { cwd, data, geojudge } = useCli();
const judge = useJudge();

const tsc = (folder) => exec(join(PACKAGE_ROOT, "node_modules/.bin/tsc"), ["-p", folder]);

test.each(["online", "stdio"])("the %s template has sound types outside the checkout, and verifies", async (kind) => {
  const { folder } = (await geojudge("new", `my-${kind}`, "--kind", kind, "--json")).json();
  expect(await tsc(folder)).toMatchObject({ code: 0, stdout: "" });
  const { checks } = await verify(judge, loadProblem(folder));
  expect(checks.filter(({ ok }) => !ok)).toEqual([]);
});

test("from an installed package, the types cover every import and catch a mistake", async () => {
  const installed = join(cwd, "node_modules/geojudge");
  for (const name of ["package.json", ...manifest.files.filter((each) => each !== "problems")]) {
    cpSync(join(PACKAGE_ROOT, name), join(installed, name), { recursive: true });
  }
  symlinkSync(join(PACKAGE_ROOT, "node_modules"), join(installed, "node_modules"));
  const geojudgeIn = (where, ...args) =>
    exec(process.execPath, [join(installed, manifest.bin.geojudge), ...args, "--data", data], { cwd: where });
  expect((await geojudgeIn(cwd, "new", "mine")).code).toBe(0);
  const folder = join(cwd, "mine");
  const shared = readdirSync(join(folder, ".geojudge"), { recursive: true }).filter((path) =>
    /(?<!\.d)\.ts$/.test(path),
  );
  writeFileSync(join(folder, "all.ts"), shared.map((path) => `import "geojudge/${path}";\n`).join(""));
  const definition = join(folder, "problem.ts");
  writeFileSync(definition, readFileSync(definition, "utf8").replace("n: points.length", "n: points.size"));
  expect((await tsc(folder)).stdout.trim()).toMatch(/^\S*problem\.ts\S* error TS2339: Property 'size' [^\n]*$/);

  await geojudgeIn(installed, "new", "beside");
  expect([installed, join(installed, "..")].map((parent) => existsSync(join(parent, "beside")))).toEqual([false, true]);
});

test("forks a problem, overwrites nothing, and renews the types alone", async () => {
  await geojudge("new", "work/fork", "--from", "sorted-hull");
  const folder = join(cwd, "work/fork");
  writeFileSync(join(folder, "statement.md"), "Mine.");
  mkdirSync(join(folder, ".geojudge/outdated"));
  expect(await geojudge("new", "work/fork")).toMatchObject({ code: 2, stderr: expect.stringContaining("not empty") });
  expect((await geojudge("new", "work/fork", "--types")).code).toBe(0);
  expect(existsSync(join(folder, ".geojudge/outdated"))).toBe(false);
  const { files } = loadProblem(folder);
  expect([files.get("statement.md"), files.get("problem.ts")]).toEqual([
    "Mine.",
    builtIn("sorted-hull").files.get("problem.ts"),
  ]);
});

test.each([
  ["My Problem", /lower-case/],
  ["dcel", /--from dcel/],
])("refuses the id %s", async (id, message) => {
  expect(await geojudge("new", id)).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
  expect(existsSync(join(cwd, id))).toBe(false);
});
