import { expect, test } from "vitest";
import { mismatch, thisBuild } from "../../server/queue/redis/build.ts";
import { writeFolder } from "../authoring/support.ts";
import { temporaryFolder } from "../support/site.ts";

const FILES = {
  "package.json": "{}",
  "reference/hull.ts": "",
  "generators/points.ts": "",
  "checkers/kit.ts": "",
  "server/bundler.ts": "",
  "server/launch/strip-types.js": "",
  "server/languages/prelude.h": "",
  "server/queue/worker.ts": "",
  "server/sandbox/child.ts": 'import "acorn-walk";\n',
  "server/web/app.ts": 'import "express";\n',
  "node_modules/acorn-walk/package.json": '{ "version": "1.0.0", "dependencies": { "acorn": "*" } }',
  "node_modules/acorn/package.json": '{ "version": "2.0.0" }',
  "node_modules/express/package.json": '{ "version": "3.0.0" }',
};

/** Why a worker with these files changed is turned away, if it is. */
function refusalAfter(changes) {
  const [server, worker] = [FILES, { ...FILES, ...changes }].map((files) => {
    const root = temporaryFolder();
    writeFolder(root, files);
    return thisBuild(root);
  });
  return mismatch(worker, server);
}

test.each([
  "reference/hull.ts",
  "server/sandbox/child.ts",
  "server/bundler.ts",
  "server/launch/strip-types.js",
  "server/languages/prelude.h",
  "server/queue/worker.ts",
  "server/new-folder/new-file.ts",
])("a worker with another %s is turned away", (path) => {
  expect(refusalAfter({ [path]: `${FILES[path] ?? ""}// changed` })).toMatch(/judging code/);
});

test("so is one with another version of a package that judging uses, even indirectly", () => {
  expect(refusalAfter({ "node_modules/acorn/package.json": '{ "version": "2.0.1" }' })).toMatch(
    /has acorn 2.0.1 and the server has 2.0.0.*npm ci/,
  );
});

test("the site's code and packages, line ends and stray files make no difference", () => {
  const changes = {
    "server/web/app.ts": "// changed",
    "node_modules/express/package.json": '{ "version": "4.0.0" }',
    "server/sandbox/child.ts": FILES["server/sandbox/child.ts"].replace("\n", "\r\n"),
    "server/sandbox/.DS_Store": "junk",
  };
  expect(refusalAfter(changes)).toBeUndefined();
});

test("the real build names Node, the isolates, the compiler and the predicates, and not the site's packages", () => {
  const names = Object.keys(thisBuild().dependencies);
  const judging = ["Node", "isolated-vm", "esbuild", "acorn", "robust-predicates", "seedrandom"];
  expect(names).toEqual(expect.arrayContaining(judging));
  expect(names.filter((name) => ["express", "bullmq"].includes(name))).toEqual([]);
});
