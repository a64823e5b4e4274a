import { assetOf } from "../../server/model/asset.ts";
import { problemFromFolder } from "../../server/problems/catalogue/load.ts";

export const folderOf = (files) =>
  new Map(Object.entries(files).map(([path, contents]) => [path, assetOf(Buffer.from(contents))]));

export const SUM = "const [a, b] = require('fs').readFileSync(0, 'utf8').split(' ').map(Number);\nconsole.log(a + b);";

/** The files of a problem with fixed tests: add two numbers. */
export const sumFiles = (spec = {}, files = {}) => ({
  "problem.json": JSON.stringify({
    title: "Sum",
    summary: "Add two numbers.",
    chapter: "Tests",
    difficulty: 1,
    kind: "stdio",
    cpuSeconds: 2,
    ...spec,
  }),
  "statement.md": "Add $a$ and $b$.",
  "tests/sample/1.in": "1 2\n",
  "tests/sample/1.ans": "3\n",
  "tests/secret/big/telling-name.in": "48271 16807\n",
  "tests/secret/big/telling-name.ans": "65078\n",
  ...files,
});

export const sumProblem = (spec = {}, files = {}, id = "sum") => problemFromFolder(id, folderOf(sumFiles(spec, files)));
