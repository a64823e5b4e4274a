// `npm run test-hashes`: compares each built-in problem's tests under CI's salt with hashes.json, so that a change to a
// generator or a reference shows in review. `--update` rewrites the file, and `--cache <folder>` reuses generated tests.
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { parseArgs } from "node:util";
import pLimit from "p-limit";
import { Judge } from "../../server/judge/judge.ts";
import { loadCatalogue } from "../../server/problems/catalogue/catalogue.ts";
import { sharedCacheFolder } from "../support/paths.ts";

const FILE = new URL("hashes.json", import.meta.url);
const CI_SALT = "continuous integration";

const { values: options } = parseArgs({
  options: { update: { type: "boolean" }, cache: { type: "string", default: sharedCacheFolder } },
});
const judge = new Judge({ salt: CI_SALT, cacheFolder: options.cache });

/** Of every test's name, input and expected answer. */
async function hashOfTests(problem) {
  const { generator } = await judge.suite(problem);
  const hash = createHash("sha256");
  for (const test of [...(await generator.quickTests()), ...(await generator.ladderTests())]) {
    const { input, expected } = await test.load();
    hash.update(`${test.name}\n${input}\n${expected}\n`);
  }
  return [problem.id, hash.digest("hex").slice(0, 16)];
}

const hashes = Object.fromEntries(await pLimit(availableParallelism()).map(loadCatalogue().list(), hashOfTests));
await judge.close();
if (options.update) writeFileSync(FILE, `${JSON.stringify(hashes, null, 2)}\n`);

const committed = JSON.parse(readFileSync(FILE, "utf8"));
const ids = Object.keys({ ...committed, ...hashes });
const changed = ids.filter((id) => hashes[id] !== committed[id]);
if (changed.length > 0) {
  console.log(
    `The tests of ${changed.join(", ")} have changed. If that is meant, run: npm run test-hashes -- --update`,
  );
}
console.log(`${ids.length - changed.length} passed, ${changed.length} failed`);
process.exitCode = changed.length > 0 ? 1 : 0;
