import { mkdirSync, readdirSync, symlinkSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { withScratchFolder } from "../../server/problems/archive/disk.ts";
import { readFolder } from "../../server/problems/archive/folder.ts";
import { ARCHIVE_LIMITS, ArchiveError } from "../../server/problems/archive/tree.ts";
import { readZip } from "../../server/problems/archive/zip.ts";
import { useScratch } from "../support/cli.ts";
import { unzip, zipOf } from "./support.ts";

const scratch = useScratch();
const textsOf = ({ files }) =>
  Object.fromEntries([...files].map(([path, { bytes }]) => [path, `${Buffer.from(bytes)}`]));
const renamed = (zip, from, to) => Buffer.from(zip.toString("latin1").replaceAll(from, to), "latin1");

const LINKS = {
  "b/file": "../a/1.in",
  "b/chain": "file",
  c: "b",
  self: "self",
  "a/up": "../../beside.txt",
  "d/round": "..",
};
const RESOLVED = { "a/1.in": "one", "b/chain": "one", "b/file": "one", "c/chain": "one", "c/file": "one" };

test("links inside a zip become copies, and the others are reported", async () => {
  const links = Object.fromEntries(Object.entries(LINKS).map(([path, target]) => [path, { target }]));
  const tree = await unzip(await zipOf({ "a/1.in": "one", "__MACOSX/a/._1.in": "x", ...links }), "Name.kpp");
  expect(textsOf(tree)).toEqual(RESOLVED);
  expect(tree.name).toBe("Name");
  expect(tree.notes).toHaveLength(3);
});

test("names that a Mac wrote in UTF-8, without saying so, are read rightly", async () => {
  const name = "Snímek 10.15\u202fPM.png";
  const zip = await zipOf({ [name]: "x" });
  zip[zip.indexOf("PK\x01\x02") + 9] &= ~8;
  expect(textsOf(await unzip(zip, "p.zip"))).toEqual({ [name]: "x" });
});

test("a zip's files wait in a scratch folder, which goes afterwards, as does one that a crash left", async () => {
  const left = join(scratch, "imports/zip-left");
  mkdirSync(left, { recursive: true });
  utimesSync(left, 1, 1);
  writeFileSync(join(scratch, "p.zip"), await zipOf({ a: "one" }));
  const tree = await withScratchFolder(scratch, async (folder) => {
    const unpacked = await readZip(join(scratch, "p.zip"), folder);
    expect(textsOf(unpacked)).toEqual({ a: "one" });
    return unpacked;
  });
  expect(readdirSync(join(scratch, "imports"))).toEqual([]);
  expect(() => textsOf(tree)).toThrow("ENOENT");
});

test("a folder's links are treated alike, and what lies beside it is never read", () => {
  for (const folder of ["a", "b", "d"]) mkdirSync(join(scratch, "root", folder), { recursive: true });
  writeFileSync(join(scratch, "root/a/1.in"), "one");
  writeFileSync(join(scratch, "beside.txt"), "outside");
  for (const [path, target] of Object.entries(LINKS)) symlinkSync(target, join(scratch, "root", path));
  symlinkSync(join(scratch, "beside.txt"), join(scratch, "root/absolute"));
  const tree = readFolder(join(scratch, "root"));
  expect(textsOf(tree)).toEqual(RESOLVED);
  expect(tree.notes).toHaveLength(4);
});

test.each(["../x", "/a/x", "..\\x"])("a zip with the entry %s is refused", async (name) => {
  await expect(unzip(renamed(await zipOf({ "QQ/x": "x" }), "QQ/x", name), "p.zip")).rejects.toThrow(
    "outside its folder",
  );
});

test.each([
  [{ entries: 2 }, "more than 2 files"],
  [{ depth: 2 }, "more than 2 levels deep"],
  [{ fileBytes: 99 }, "limit of 99 bytes for a file"],
  [{ unpackedBytes: 150 }, "together are over the limit"],
  [{ zipBytes: 50 }, "The zip is over the limit"],
])("the limit %j holds, for copies of links too", async (limit, message) => {
  const zip = await zipOf({ "a/b/c": "x".repeat(100), small: "x", copy: { target: "a/b/c" } });
  await expect(unzip(zip, "p.zip", { ...ARCHIVE_LIMITS, ...limit })).rejects.toThrow(message);
});

test("an entry that is larger than it says, or doubled, is refused", async () => {
  const zip = await zipOf({ zeros: Buffer.alloc(1e6) });
  zip.writeUInt32LE(10, zip.indexOf("PK\x01\x02") + 24);
  await expect(unzip(zip, "p.zip")).rejects.toThrow("p.zip is damaged: too many bytes");
  await expect(unzip(renamed(await zipOf({ one: "1", two: "2" }), "two", "one"), "p.zip")).rejects.toThrow(
    "two files named one",
  );
});

test("a damaged zip is refused, and never read as other contents", async () => {
  const zip = await zipOf({ "p/first": "first ".repeat(9), "p/second": "second" });
  await expect(unzip(zip.subarray(0, 80), "p.zip")).rejects.toThrow("p.zip is no zip, or is cut short");
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(fc.nat(zip.length - 1), fc.nat(255)), { minLength: 1, maxLength: 3 }),
      async (changes) => {
        const damaged = Buffer.from(zip);
        for (const [at, byte] of changes) damaged[at] = byte;
        const outcome = await unzip(damaged, "p.zip").catch((error) => error);
        if (outcome instanceof Error) expect(outcome).toBeInstanceOf(ArchiveError);
        else for (const text of Object.values(textsOf(outcome))) expect(["first ".repeat(9), "second"]).toContain(text);
      },
    ),
    { seed: 9, numRuns: 200 },
  );
});
