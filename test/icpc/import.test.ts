import { existsSync, mkdtempSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { findProblem } from "../../server/cli/local-judge.ts";
import { readFolder } from "../../server/problems/archive/folder.ts";
import { InstalledProblems } from "../../server/problems/catalogue/installed.ts";
import { importProblem } from "../../server/problems/importing/import.ts";
import { SUM, sumFiles } from "../stdio/support.ts";
import { useCli, useScratch } from "../support/cli.ts";
import { useJudge } from "../support/judge.ts";
import { hasShared, packageWith, SHARED, treeOf, zipOf } from "./support.ts";

const judge = useJudge();
const scratch = useScratch();
const cli = useCli();

async function bring(tree) {
  const installed = new InstalledProblems(mkdtempSync(join(scratch, "data-")));
  const report = await importProblem(judge, installed, tree, { by: null });
  return { ...report, problem: installed.latest(report.id).problem };
}

/** Lines as a x + b y = c. The crossings' numerators reach 1e13, so every test for degeneracy is exact. */
const BIGGEST = `function biggest(text) {
  const [n, ...v] = text.trim().split(/\\s+/).map(Number);
  const lines = Array.from({ length: n }, (_, i) => v.slice(4 * i, 4 * i + 4))
    .map(([x1, y1, x2, y2]) => [y2 - y1, x1 - x2, x1 * y2 - x2 * y1]);
  const meet = lines.map(([a, b, c]) => lines.map(([d, e, f]) =>
    a * e !== b * d && [(c * e - b * f) / (a * e - b * d), (a * f - c * d) / (a * e - b * d)]));
  const far = (p, q) => Math.sqrt((p[0] - q[0]) ** 2 + (p[1] - q[1]) ** 2);
  let best = 0;
  for (let i = 0; i < n; i++) for (let j = 0; j < i; j++) for (let k = 0; k < j; k++) {
    const p = meet[i][j], q = meet[j][k], r = meet[i][k];
    if (p && q && r) best = Math.max(best, far(p, q) + far(q, r) + far(r, p));
  }
  return best > 0 ? best.toFixed(7) : "no triangle";
}\n`;

const STYLES = [
  `console.log(biggest(require("fs").readFileSync(0, "utf8")));`,
  `import fs from "node:fs"; process.stdout.write(biggest(fs.readFileSync("/dev/stdin").toString()));`,
  `all = []; require("readline").createInterface({ input: process.stdin })
    .on("line", (line) => all.push(line)).on("close", () => { console.log("%s", biggest(all.join(" "))); process.exit(0); });`,
  `import { createInterface } from "node:readline"; let all: string = "";
    for await (const line of createInterface({ input: process.stdin })) all += line + " "; console.log(biggest(all));`,
  `var all = ""; if (require.main === module && process.platform === "linux")
    process.stdin.on("data", (chunk) => { all += chunk; }).on("end", () => console.log(biggest(all)));`,
  `for (all = ""; (line = readline()); ) all += line + " "; print(biggest(all));`,
];

test.skipIf(!hasShared)(
  "biggesttriangle accepts a right solution in every style, and refuses a wrong one",
  async () => {
    const { problem, ...report } = await bring(readFolder(join(SHARED, "biggesttriangle")));
    expect(report).toMatchObject({ id: "biggesttriangle", state: "published", failures: [] });
    expect(report.notes[0]).toBe("The figure triangles.pdf is missing.");
    expect(problem.spec.cpuSeconds).toBe(3);
    for (const style of STYLES) {
      expect((await judge.judge(problem, BIGGEST + style)).message, style).toBe("Right on all 24 tests.");
    }
    const rough = await judge.judge(problem, BIGGEST.replace("k < j", "k < Math.min(j, 5)") + STYLES[0]);
    expect(rough).toMatchObject({ verdict: "wrong-answer", failedTest: expect.stringMatching(/^secret/) });
  },
);

test("a package without a limit gets one from its solutions, and one filed wrongly is only noted", async () => {
  const files = packageWith({
    ".timelimit": null,
    "problem.yaml": "problem_format_version: 2025-09\nlimits: { time_resolution: 7 }",
    "submissions/accepted/sum.js": SUM,
    "submissions/wrong_answer/right.js": SUM,
  });
  const { state, notes, problem } = await bring(treeOf(files));
  expect([state, problem.spec.cpuSeconds]).toEqual(["published", 7]);
  expect(notes.at(-1)).toContain("filed as wrong-answer but gets accepted");
});

test("geojudge's own format is published only if it verifies", async () => {
  expect(await bring(treeOf(sumFiles()))).toMatchObject({ format: "geojudge", state: "published" });
  const failing = await bring(treeOf(sumFiles({}, { "solutions/accepted/three.js": "print(3)" })));
  expect(failing).toMatchObject({ state: "draft", failures: [{ name: "solutions/accepted/three.js" }] });
});

test("a refused package leaves nothing, a draft isn't judged, and with its checker the commands take it", async () => {
  const data = join(cli.cwd, "data");
  const bringHere = (changes) =>
    importProblem(judge, new InstalledProblems(data), treeOf(packageWith(changes), "adder"), { by: null });
  await expect(bringHere({ "problem.yaml": "type: interactive" })).rejects.toThrow("It is an interactive problem.");
  expect(existsSync(join(data, "problems"))).toBe(false);

  const custom = { "problem.yaml": "validation: custom", "output_validators/check.py": "raise SystemExit(42)" };
  expect(await bringHere(custom)).toMatchObject({ state: "draft", holds: [expect.stringContaining("checker.ts")] });
  expect(() => findProblem("adder", { data })).toThrow("only a draft");
  expect(findProblem("adder", { data }, true).spec.needsChecker).toBe(true);

  const checker = `import { compareOutput } from "geojudge/problem"; export default (t) => compareOutput(t.output, t.answer);`;
  const zip = cli.write("upload.zip", await zipOf(packageWith({ ...custom, "checker.ts": checker }), "adder/"));
  expect((await cli.geojudge("import", zip)).stdout).toMatch(/adder, version 2.*It is published/s);
  const solution = cli.write("sum.js", SUM);
  expect((await cli.geojudge("judge", "adder", solution, "--json", "--no-explain")).json().verdict).toBe("accepted");
  const run = await cli.geojudge("run", "adder", solution, "--input", cli.write("in.txt", "5 6"));
  expect(run.stdout).toContain("output\n  11\n");
});
