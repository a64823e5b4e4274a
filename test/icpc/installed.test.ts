import { mkdtempSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { deserialize, serialize } from "node:v8";
import { expect, test, vi } from "vitest";
import { Catalogue } from "../../server/problems/catalogue/catalogue.ts";
import { InstalledProblems } from "../../server/problems/catalogue/installed.ts";
import { sumProblem } from "../stdio/support.ts";
import { useScratch } from "../support/cli.ts";

const scratch = useScratch();
const [published, draft] = [
  { state: "published", by: 7 },
  { state: "draft", by: 7 },
];

/** A writer, and the catalogue of another process. */
function open() {
  const folder = mkdtempSync(join(scratch, "data-"));
  return {
    folder,
    installed: new InstalledProblems(folder),
    catalogue: new Catalogue([], new InstalledProblems(folder)),
  };
}

test("a catalogue sees what is published at once, and never a draft", async () => {
  const { installed, catalogue } = open();
  await installed.install(sumProblem({ title: "First" }), draft);
  expect([catalogue.list(), catalogue.get("sum")]).toEqual([[], undefined]);
  await installed.install(sumProblem({ title: "Second" }), published);
  const second = catalogue.get("sum");
  await installed.install(sumProblem({ title: "Third" }), draft);
  expect(second.spec.title).toBe("Second");
  expect(catalogue.list()[0]).toBe(second);
  expect(installed.latest("sum")).toMatchObject({ version: 3, owner: 7, state: "draft" });
  expect(installed.version("sum", 1).problem.spec.title).toBe("First");
  expect(catalogue.get("../problems/sum")).toBeUndefined();
});

test("an installed problem travels whole, binary files included", async () => {
  const problem = sumProblem({}, { "map.png": Buffer.from([0, 255, 13, 10]) });
  const installation = await open().installed.install(problem, published);
  expect(deserialize(serialize(installation.problem))).toEqual(problem);
});

test("ids belong to the built-in problems, and then to whoever took them first", async () => {
  const { installed } = open();
  await expect(installed.install(sumProblem({}, {}, "monotone-chain"), published)).rejects.toThrow("built-in");
  await installed.install(sumProblem(), draft);
  await expect(installed.install(sumProblem(), { ...published, by: 8 })).rejects.toThrow("someone else's");
  expect((await installed.install(sumProblem(), { ...published, by: 8, anyOwner: true })).owner).toBe(7);
  expect((await installed.install(sumProblem(), { ...published, by: null })).owner).toBe(7);
});

test("writers that race each get a version of their own, and only one owner wins", async () => {
  const { folder } = open();
  const writes = [7, 8, 7, 8].map((by) => new InstalledProblems(folder).install(sumProblem(), { ...published, by }));
  const written = (await Promise.allSettled(writes)).flatMap(({ value }) => value ?? []);
  expect(written.map(({ version }) => version).sort()).toEqual([1, 2]);
  expect(written[0].owner).toBe(written[1].owner);
  expect(readdirSync(join(folder, "problems"))).toEqual(["sum"]);
});

test("a write that fails leaves nothing behind", async () => {
  const { folder, installed } = open();
  const problem = sumProblem();
  problem.assets.set("map.png", { size: 1, sha256: "0", bytes: undefined });
  await expect(installed.install(problem, published)).rejects.toThrow("can't be saved");
  expect(readdirSync(join(folder, "problems"))).toEqual([]);
});

test("a damaged version takes no other problem down", async () => {
  const { folder, installed, catalogue } = open();
  for (const id of ["whole", "broken"]) await installed.install(sumProblem({}, {}, id), published);
  writeFileSync(join(folder, "problems/broken/1/manifest.json"), "{");
  const warning = vi.spyOn(process, "emitWarning").mockReturnValue();
  expect(catalogue.list().map(({ id }) => id)).toEqual(["whole"]);
  expect(warning).toHaveBeenCalledOnce();
});
