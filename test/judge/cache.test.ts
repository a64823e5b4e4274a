import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, vi } from "vitest";
import { Cache } from "../../server/judge/generated/cache.ts";
import { problemFromFiles } from "../../server/problems/catalogue/load.ts";
import { useScratch } from "../support/cli.ts";
import { builtIn, useJudge } from "../support/judge.ts";

const scratch = useScratch();
const judge = useJudge();
const otherJudge = useJudge({ salt: "another installation" });
const hull = builtIn("monotone-chain");
const edited = (path, change) => problemFromFiles(hull.id, new Map(hull.files).set(path, change(hull.files.get(path))));

it("makes an entry once, and again when it is damaged", async () => {
  const folder = join(scratch, "damage");
  const make = vi.fn(async () => ({ answer: "42" }));
  const cache = new Cache(folder);
  await Promise.all([cache.get("key", make), cache.get("key", make)]);
  expect(await new Cache(folder).get("key", make)).toEqual({ answer: "42" });
  expect(make).toHaveBeenCalledTimes(1);
  const file = join(folder, "key.entry");
  writeFileSync(file, readFileSync(file, "latin1").replace("42", "43"), "latin1");
  expect(await new Cache(folder).get("key", make)).toEqual({ answer: "42" });
  expect(make).toHaveBeenCalledTimes(2);
});

it("stays within its limit", async () => {
  const folder = join(scratch, "limit");
  const cache = new Cache(folder, 20_000);
  for (let i = 0; i < 100; i++) await cache.get(`key${i}`, async () => "x".repeat(900));
  const sizes = readdirSync(folder).map((name) => statSync(join(folder, name)).size);
  expect(sizes.length).toBeGreaterThan(15);
  expect(sizes.reduce((a, b) => a + b)).toBeLessThanOrEqual(20_000);
});

it("keeps what it read last in memory, but not everything", async () => {
  const folder = join(scratch, "recent");
  const cache = new Cache(folder);
  const keys = ["a", "b", "c"];
  for (const key of [...keys, ...keys]) await cache.get(key, async () => key.repeat(20e6));
  rmSync(folder, { recursive: true });
  const found = await Promise.all(keys.map(async (key) => (await cache.get(key, async () => "made again"))[0]));
  expect(found).toEqual(["m", "b", "c"]);
});

it("makes a value once when it can't write", async () => {
  writeFileSync(join(scratch, "a-file"), "");
  const cache = new Cache(join(scratch, "a-file"));
  const make = vi.fn(async () => 7);
  expect([await cache.get("key", make), await cache.get("key", make)]).toEqual([7, 7]);
  expect(make).toHaveBeenCalledTimes(1);
});

it("gives each installation its own hidden tests, and the same samples", async () => {
  const inputs = async (each) =>
    Promise.all((await (await each.suite(hull)).generator.quickTests()).map(async (test) => (await test.load()).input));
  const [ours, theirs] = [await inputs(judge), await inputs(otherJudge)];
  expect(ours.slice(0, 3)).toEqual(theirs.slice(0, 3));
  expect(ours.filter((input, index) => input !== theirs[index]).length).toBeGreaterThan(50);
});

it("changes a problem's version with its tests, but not with its comments or statement", async () => {
  const version = async (problem) => (await judge.versions(problem)).problem;
  expect(await version(edited("problem.ts", (text) => `// A remark.\n${text}`))).toBe(await version(hull));
  expect(await version(edited("statement.md", (text) => `${text}More.`))).toBe(await version(hull));
  expect(
    await version(
      edited("problem.json", (text) =>
        text.replace("Monotone chain", "Hull").replace('"difficulty": 2', '"difficulty": 3'),
      ),
    ),
  ).toBe(await version(hull));
  expect(await version(edited("problem.ts", (text) => text.replace("2 ** 7", "2 ** 6")))).not.toBe(await version(hull));
  expect(await version(edited("problem.json", (text) => text.replace("65536", "32768")))).not.toBe(await version(hull));
});

it("finds its entries again from any working folder", () => {
  const module = new URL("../../server/judge/generated/generator.ts", import.meta.url);
  const args = ["--input-type=module", "-e", `console.log(await (await import("${module}")).fingerprint())`];
  const from = (cwd) => execFileSync(process.execPath, args, { cwd, encoding: "utf8" });
  expect(from(scratch)).toMatch(/^\w{64}\n/);
  expect(from(scratch)).toBe(from(import.meta.dirname));
});
