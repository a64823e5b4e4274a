import { expect, test } from "vitest";
import { METER_VERSION } from "../../../server/languages/javascript/meter/version.ts";
import { CONSTANT, LINEAR, SETUP, SORTING, SUPERLINEAR } from "./charges.ts";
import { run } from "./run.ts";

const CASES = [...LINEAR, ...SORTING, ...SUPERLINEAR, ...CONSTANT];

const ROUND_UP = `{ const start = used(); ${'used() === start && "a".slice(0);'.repeat(8)} }`;

// Each case gets fresh data, and starts with no fraction of a step left over from the one before.
const SOURCE = `const { exec } = RegExp.prototype;
export async function solve(n) {
  const steps = [];
  ${CASES.map(
    (code) => `await (async () => { ${SETUP}
      ${ROUND_UP}
      const before = used(); ${code}; steps.push(used() - before);
      RegExp.prototype.exec = exec;
    })();`,
  ).join("\n")}
  return steps;
}`;

async function stepsAt(n, mode = "metered") {
  const { value, error, stack } = await run(SOURCE, { args: [n], mode });
  expect(error, stack).toBeUndefined();
  return new Map(CASES.map((code, index) => [code, value[index]]));
}

const small = await stepsAt(128);
const large = await stepsAt(1024);
const growth = (code) => large.get(code) / small.get(code);

test.each(LINEAR)("%s is linear", (code) => {
  expect(small.get(code)).toBeGreaterThanOrEqual(15);
  expect(growth(code)).toBeGreaterThan(6);
  expect(growth(code)).toBeLessThan(9.5);
});

test.each(SORTING)("%s is n log n", (code) => {
  expect(growth(code)).toBeGreaterThan(10);
  expect(growth(code)).toBeLessThan(14);
});

test.each(SUPERLINEAR)("%s is well over linear", (code) => expect(growth(code)).toBeGreaterThan(20));

test.each(CONSTANT)("%s is constant", (code) => {
  expect(large.get(code)).toBe(small.get(code));
  expect(large.get(code)).toBeLessThan(12);
});

test("a profiled run counts the same steps", async () => {
  expect(await stepsAt(128, "profiled")).toEqual(small);
});

// Stored steps are compared under one version, so a change here needs a new METER_VERSION, and with it a new file.
test("the charges are those of this meter version", async () => {
  const golden = [...small].map(([code, steps]) => `${steps}\t${code}\n`).join("");
  await expect(golden).toMatchFileSnapshot(`golden/version-${METER_VERSION}.tsv`);
});
