import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { ZipFile } from "yazl";
import { PACKAGE_ROOT } from "../../server/paths.ts";
import { readZip } from "../../server/problems/archive/zip.ts";
import { readProblem } from "../../server/problems/importing/read.ts";
import { folderOf } from "../stdio/support.ts";
import { temporaryFolder } from "../support/site.ts";

export const SHARED = join(PACKAGE_ROOT, "../shared/icpc");
export const hasShared = existsSync(SHARED);

export const PACKAGE = {
  "problem.yaml": "name: Sum\nlicense: cc0\n",
  ".timelimit": "2\n",
  "problem_statement/problem.en.tex": "\\problemname{Sum}\nAdd $a$ and $b$.",
  "data/sample/1.in": "1 2\n",
  "data/sample/1.ans": "3\n",
  "data/secret/a.in": "20 22\n",
  "data/secret/a.ans": "42\n",
};

export const OTHER_PACKAGE = {
  ...PACKAGE,
  "problem.yaml": "name: Area\nlicense: cc0\n",
  "problem_statement/problem.en.tex": "Find the area of a rectangle.",
  "data/sample/1.ans": "2\n",
  "data/secret/a.ans": "440\n",
};

/** The small package with some files changed. A null removes one. */
export const packageWith = (changes = {}) =>
  Object.fromEntries(Object.entries({ ...PACKAGE, ...changes }).filter(([, contents]) => contents !== null));

export const treeOf = (files, name = "sum") => ({ name, files: folderOf(files), notes: [] });

export const read = (changes) => readProblem(treeOf(packageWith(changes)));

/** A zip of the files. `{ target }` makes a symbolic link. */
export function zipOf(files, folder = "") {
  const zip = new ZipFile();
  for (const [path, contents] of Object.entries(files)) {
    const options = { mtime: new Date(1e12), mode: contents.target ? 0o120777 : 0o100644 };
    zip.addBuffer(Buffer.from(contents.target ?? contents), folder + path, options);
  }
  zip.end();
  return buffer(zip.outputStream);
}

/** The tree of a zip that is in memory. It lasts until the calling test ends. */
export function unzip(bytes, filename, limits) {
  const folder = temporaryFolder();
  writeFileSync(join(folder, "upload"), bytes);
  return readZip(join(folder, "upload"), folder, { filename, limits });
}

/** A page of 200 by 100 points, with a red triangle. */
export const PDF = `%PDF-1.1
1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj
2 0 obj <</Type/Pages/Kids[3 0 R]/Count 1>> endobj
3 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 200 100]/Contents 4 0 R>> endobj
4 0 obj <</Length 36>> stream
1 0 0 rg 10 10 m 190 10 l 100 90 l f
endstream endobj
trailer <</Root 1 0 R>>
`;
