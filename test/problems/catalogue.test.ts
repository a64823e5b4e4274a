// Every problem, without its ladders and example solutions. `geojudge verify` adds those, and CI runs it.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { PACKAGE_ROOT } from "../../server/paths.ts";
import { loadCatalogue } from "../../server/problems/catalogue/catalogue.ts";
import { checkOutline } from "../../server/problems/verify/ladders.ts";
import { useJudge } from "../support/judge.ts";

const judge = useJudge();
const problems = loadCatalogue().list();

it.each(problems)("$id: the reference agrees with the brute force", async (problem) => {
  checkOutline((await judge.suite(problem)).generator);
  const code = await judge.codeUnderTest(problem);
  expect(await code.call("crossCheck", "property test", 300, [])).toBe(300);
});

it("keeps problems and their libraries apart from the server", () => {
  const offenders = ["problems", "reference", "generators", "checkers"].flatMap((folder) =>
    readdirSync(join(PACKAGE_ROOT, folder), { recursive: true })
      .map((path) => join(folder, path))
      .filter((path) => /\.[jt]s$/.test(path))
      .filter((path) => /from "(node:|[./]*\/server\/)/.test(readFileSync(join(PACKAGE_ROOT, path), "utf8"))),
  );
  expect(offenders).toEqual([]);
});
