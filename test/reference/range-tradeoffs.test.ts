// The editorials' tables of memory against query cost, measured afresh. `vitest run range-tradeoffs --update` rewrites them.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { expect, it } from "vitest";
import { Random } from "../../generators/random.ts";
import { slices } from "../../generators/ranges/scenes.ts";
import { compileBundle } from "../../server/languages/javascript/compiler/compile.ts";
import { PACKAGE_ROOT } from "../../server/paths.ts";
import { runProgram } from "../languages/meter/run.ts";

const CALLS = 120;

const DRIVER = `
  import { Calibration } from "./calibration.ts";
  import { KdTree } from "./kd-tree.ts";
  import { KdTreeD } from "./kd-tree-d.ts";
  import { LayeredRangeTree } from "./layered-range-tree.ts";
  import { RangeTree } from "./range-tree.ts";

  /** The fields and array elements that can be reached from the structure, but not from the input. */
  function memoryOf(structure, points) {
    const seen = new Set([points, ...points]);
    const visit = (value) => {
      if (seen.has(value)) return 0;
      seen.add(value);
      const parts = Array.isArray(value) ? value : Object.values(value);
      if (Array.isArray(value) && typeof value[0] === "number") return value.length;
      return parts.reduce((sum, part) => sum + (typeof part === "object" ? visit(part) : 0), parts.length);
    };
    return visit(structure);
  }

  export function solve({ points, boxes }, [name, levels]) {
    const Structure = { Calibration, KdTree, KdTreeD, LayeredRangeTree, RangeTree }[name];
    const start = used();
    const structure = new Structure(points, levels);
    const built = used();
    for (const box of boxes) (structure.query ?? structure.count).call(structure, box);
    const call = (used() - built) / boxes.length - 1;
    return { build: built - start, call, memory: memoryOf(structure, points) };
  }`;

const program = compileBundle(
  buildSync({
    stdin: { contents: DRIVER, resolveDir: join(PACKAGE_ROOT, "reference/ranges") },
    bundle: true,
    write: false,
    format: "esm",
    tsconfigRaw: {},
  }).outputFiles[0].text,
  "metered",
);

const STRUCTURES = {
  "2-d tree": ["KdTree"],
  "k-d tree": ["KdTreeD"],
  "range tree": ["RangeTree"],
  "layered range tree": ["LayeredRangeTree"],
  "calibration, 1 level": ["Calibration", 1],
  "calibration, 2 levels": ["Calibration", 2],
  "calibration, 3 levels": ["Calibration", 3],
};

const known = new Map();

async function measure(structure, d, n) {
  const key = `${structure} ${d} ${n}`;
  if (!known.has(key)) {
    const scene = slices(new Random("memory against query cost"), d, n, CALLS);
    const { value, error } = await runProgram(await program, { args: [scene, STRUCTURES[structure]] });
    expect(error).toBeUndefined();
    known.set(key, value);
  }
  return known.get(key);
}

const rows = (structures, dimensions, sizes) =>
  sizes.flatMap((n) => structures.flatMap((structure) => dimensions.map((d) => [structure, d, n])));

const CALIBRATIONS = ["calibration, 1 level", "calibration, 2 levels", "calibration, 3 levels"];

const TABLES = {
  "kd-tree": rows(["2-d tree"], [2], [64, 1024, 16384]),
  "kd-tree-d": rows(["k-d tree"], [2, 3, 4, 5], [4096]),
  "direct-access": [
    ...rows([...CALIBRATIONS, "2-d tree"], [2], [64, 256]),
    ...rows([...CALIBRATIONS.slice(1), "2-d tree"], [2], [2048]),
  ],
  "range-tree": [...rows(["range tree"], [1, 2, 3, 4], [1024]), ...rows(["k-d tree"], [3], [1024])],
  "layered-range-tree": rows(["2-d tree", "range tree", "layered range tree"], [2], [256, 8192]),
};

const rounded = (value) => value.toLocaleString("en", { maximumSignificantDigits: 2 });

/** Aligned as the formatter would align it. */
async function tableOf(cases) {
  const table = [["structure", "d", "n", "memory", "steps a call", "steps to build"]];
  for (const [structure, d, n] of cases) {
    const { memory, build, call } = await measure(structure, d, n);
    table.push([structure, `${d}`, n.toLocaleString("en"), ...[memory, call, build].map(rounded)]);
  }
  const widths = table[0].map((_, column) => Math.max(3, ...table.map((row) => row[column].length)));
  const rule = widths.map((width, column) => (column === 0 ? "-" : ":").padStart(width, "-"));
  const align = (cell, column) => (column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column]));
  const lines = table.toSpliced(1, 0, rule).map((row) => `| ${row.map(align).join(" | ")} |\n`);
  return lines.join("");
}

it.each(Object.keys(TABLES))("the editorial of %s shows what the references measure", async (id) => {
  const path = join(PACKAGE_ROOT, "problems", id, "editorial.md");
  const [before, after, ...more] = readFileSync(path, "utf8").split(/^(?:\|.*\n)+/m);
  expect([typeof after, more]).toEqual(["string", []]);
  await expect(before + (await tableOf(TABLES[id])) + after).toMatchFileSnapshot(path);
});

it("each further level of calibration saves memory and costs steps", async () => {
  const measured = [];
  for (const structure of CALIBRATIONS) measured.push(await measure(structure, 2, 256));
  for (const [fewer, more] of [measured.slice(0, 2), measured.slice(1)]) {
    expect(more.memory).toBeLessThan(fewer.memory / 1.5);
    expect(more.call).toBeGreaterThan(fewer.call);
  }
});

it("sixteen times the points make a 2-d tree's query about four times as dear", async () => {
  const growth = (await measure("2-d tree", 2, 16384)).call / (await measure("2-d tree", 2, 1024)).call;
  expect(growth).toBeGreaterThan(3.5);
  expect(growth).toBeLessThan(4.5);
});
