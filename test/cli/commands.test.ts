import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { BUILT_IN_FOLDER, PACKAGE_ROOT } from "../../server/paths.ts";
import { exec, useCli } from "../support/cli.ts";

const { cwd, geojudge, write } = useCli();
const example = (path) => join(BUILT_IN_FOLDER, "monotone-chain/solutions", path);
const tsc = (...args) => exec(join(PACKAGE_ROOT, "node_modules/.bin/tsc"), args, { cwd });

it("lists every problem", async () => {
  const problems = (await geojudge("problems", "--json")).json();
  expect(problems.map(({ id }) => id).sort()).toEqual(readdirSync(BUILT_IN_FOLDER).sort());
  expect(problems).toContainEqual(expect.objectContaining({ id: "monotone-chain", title: "Monotone chain" }));
  expect((await geojudge("problems")).stdout).toMatch(/monotone-chain +Monotone chain +O\(n log n\)/);
});

describe("judge", () => {
  it("exits 0 for an accepted solution", async () => {
    const result = await geojudge("judge", "monotone-chain", example("accepted/graham-with-objects.ts"), "--json");
    expect(result.code).toBe(0);
    expect(result.json()).toMatchObject({ verdict: "accepted", steps: expect.any(Number) });
    expect(result.json().profile.lines.length).toBeGreaterThan(3);
  });

  it("says what grew and on which line", async () => {
    const { code, stdout } = await geojudge("judge", "monotone-chain", example("too-slow/insertion-by-splice.ts"));
    expect(code).toBe(1);
    expect(stdout).toMatch(/^too-slow: On .* your steps grow like n², and the bound is n log n/);
    expect(stdout).toMatch(/9\d\.\d% +line \d+ +in splice +.*sorted\.splice/);
  });

  it("prints a counterexample that `run` reproduces", async () => {
    const file = example("wrong-answer/keeps-collinear.ts");
    const { counterexample } = (await geojudge("judge", "monotone-chain", file, "--json")).json();
    const input = write("small.json", JSON.stringify(counterexample.input));
    const rerun = await geojudge("run", "monotone-chain", file, "--input", input, "--json");
    expect(rerun.json()).toMatchObject({ verdict: "wrong-answer", answer: counterexample.answer });
  });

  it.each([
    [["judge", "monotone", "x.ts"], /no problem "monotone".*monotone-chain/],
    [["judge", "monotone-chain", "missing.ts"], /missing\.ts: there is no such file/],
    [["judge", "monotone-chain", "."], /it is a folder/],
    [["judge", "monotone-chain", write("empty.ts", "\uFEFF\r\n")], /empty/],
    [
      ["judge", "monotone-chain", write("picture.ts", Buffer.from("\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "latin1"))],
      /not text/,
    ],
    [["judge", "monotone-chain", write("large.ts", "//".repeat(140_000))], /too large.*256 KiB/],
    [["judge", "monotone-chain"], /missing required argument/],
    [["frobnicate"], /unknown command/],
    [["run", "monotone-chain", "--input", write("broken.json", "{ args")], /broken\.json is not JSON/],
    [["run", "monotone-chain", "--input", write("bare.json", "[[0, 0]]")], /should be \{ "args": \[points\] \}/],
    [["run", "sorted-hull", "--input", write("unsorted.json", '{"args":[[[1,0],[0,0]]]}')], /must be sorted/],
    [["problems", "--colour"], /unknown option/],
  ])("exits 2 on misuse: %j", async (args, message) => {
    const { code, stderr } = await geojudge(...args);
    expect(stderr).toMatch(message);
    expect(code).toBe(2);
  });
});

describe("run", () => {
  it("answers an online problem's calls with the reference", async () => {
    const file = {
      args: [
        [
          [0, 0],
          [4, 0],
          [0, 4],
        ],
      ],
      calls: [
        ["locate", [1, 1]],
        ["locate", [2, 2]],
        ["locate", [3, 3]],
      ],
    };
    const input = write("online.json", Buffer.from(`\uFEFF${JSON.stringify(file)}\r\n`, "utf16le"));
    const result = await geojudge("run", "point-in-convex-polygon", "--input", input, "--json");
    expect(result.json().answer).toEqual(["inside", "boundary", "outside"]);
    expect(result.json().steps).toBeGreaterThan(3);
  });

  it("shows the log, with no power over the terminal", async () => {
    const source = write(
      "logs.js",
      'export const solve = (p) => (console.log("\\x1b[2J", p, new Map([[1, 2n]])), [0]);',
    );
    const { stdout } = await geojudge(
      "run",
      "monotone-chain",
      source,
      "--input",
      write("one.json", '{"args":[[[1,2]]]}'),
    );
    expect(stdout).toContain("\uFFFD[2J [ [ 1, 2 ] ] Map(1) { 1 => 2n }");
  });
});

describe("init", () => {
  it("writes a folder that type-checks, and keeps what is there", async () => {
    expect((await geojudge("init", "monotone-chain", "work")).code).toBe(0);
    expect(await tsc("-p", "work")).toMatchObject({ code: 0 });
    const mine = 'import { Heap } from "geojudge";\nconsole.log(new Heap<number>((a, b) => a - b).push("one"));\n';
    write("work/solution.ts", mine);
    expect((await tsc("-p", "work")).stdout.trim()).toMatch(
      /^work\/solution\.ts\(2,\d+\).*'string' is not assignable.*$/,
    );
    expect((await geojudge("init", "monotone-chain", "work", "--json")).json().written).toEqual([]);
    expect(readFileSync(join(cwd, "work/solution.ts"), "utf8")).toBe(mine);
  });

  it("hands out the library's own declarations (`vitest run -u` renews them)", async () => {
    const flags = [
      "--declaration",
      "--emitDeclarationOnly",
      "--allowImportingTsExtensions",
      "--skipLibCheck",
      "--outDir",
      "types",
    ];
    expect(await tsc(join(PACKAGE_ROOT, "reference/library/index.ts"), ...flags)).toMatchObject({ code: 0 });
    const body = ["types", "predicates", "heap", "sorted-set"]
      .map((name) => readFileSync(join(cwd, "types", `${name}.d.ts`), "utf8"))
      .join("")
      .replace(/^(import .*| *private .*)\n/gm, "")
      .replaceAll("export declare ", "export ")
      .replace(/^(?=.)/gm, "    ");
    const sandbox =
      'declare const console: Record<"log" | "info" | "debug" | "warn" | "error", (...values: unknown[]) => void>;';
    await expect(`declare module "geojudge" {\n${body}}\n\n${sandbox}\n`).toMatchFileSnapshot(
      "../../server/languages/javascript/library-types.txt",
    );
  });
});
