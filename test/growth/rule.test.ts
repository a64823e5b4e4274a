import { describe, expect, it } from "vitest";
import { doublings, Random } from "../../generators/random.ts";
import { nameGrowth } from "../../server/judge/growth/classes.ts";
import { findExcess } from "../../server/judge/growth/rule.ts";
import { parseFormula, showFormula } from "../../server/model/formula.ts";

const log = Math.log2;
const SIZES = doublings(2 ** 7, 2 ** 16);

/** `noise` is the relative deviation at the bottom rung. It fades as a randomised algorithm's does. */
function isRefused(bound, steps, noise = 0, seed = 0) {
  const formula = parseFormula(bound);
  const random = new Random(`${seed}`);
  const readings = SIZES.map((size) => {
    const value = formula.value({ n: size });
    const scatter = 1 + (noise * random.gaussian() * 7) / log(size);
    return { size, steps: steps(size) * scatter, referenceSteps: value, bound: value };
  });
  return findExcess(readings, formula.logPower) !== undefined;
}

const HONEST = [
  ["a large constant", "n log n", (n) => 1000 * n * log(n)],
  ["a faster algorithm", "n log n", (n) => n],
  ["free leaves of 32", "n log n", (n) => n * log(n / 32)],
  ["cheap leaves of 2048", "n log n", (n) => n * log(n) + 20 * n * Math.max(0, log(n / 2048))],
  ["brute force below 2000", "n log n", (n) => (n < 2000 ? n * n : n * log(n))],
  ["a dearer method from 5000", "n log n", (n) => (n < 5000 ? 1 : 9) * n * log(n)],
  ["a dearer method on the top rung", "n", (n) => (n < 60_000 ? 1 : 9) * n],
  ["a saving that fades", "n", (n) => n - 5 * Math.sqrt(n)],
  ["free leaves of 8 on two levels", "n log^2 n", (n) => n * log(n / 8) ** 2],
  ["free leaves of 16 on three levels", "log^3 n", (n) => log(n / 16) ** 3],
  ["a tree that alternates axes", "sqrt(n)", (n) => Math.sqrt(n) * (log(n) % 2 ? 1.15 : 1) - 6],
  ["a search that ends early", "log n", (n) => log(n) - 4],
];

const SLOW = [
  ["one log", "n", (n) => n * log(n)],
  ["one log under linear work", "n", (n) => n * log(n) + 12 * n],
  ["one log more", "n log n", (n) => n * log(n) ** 2 + 9 * n * log(n)],
  ["one log more a call", "log n", (n) => log(n) ** 2],
  ["one log, with small inputs padded", "n", (n) => Math.max(n * log(n), 2048 * 11)],
  ["a square root", "log n", (n) => Math.sqrt(n) + 20],
  ["a cheap square", "n log n", (n) => 3 * n * log(n) + (n * n) / 400],
  ["a square that shows only at the top", "n log n", (n) => 50 * n * log(n) + (n * n) / 100],
  ["a fifth root", "n^(4/5)", (n) => n],
];

describe("the growth rule", () => {
  it.each(HONEST)("passes %s", (_, bound, steps) => expect(isRefused(bound, steps)).toBe(false));

  it.each(SLOW)("refuses %s", (_, bound, steps) => expect(isRefused(bound, steps)).toBe(true));

  it.each([0.01, 0.03, 0.08])("passes honest curves with %f noise", (noise) => {
    const refused = HONEST.flatMap(([name, bound, steps]) =>
      Array.from({ length: 500 }, (_, seed) => (isRefused(bound, steps, noise, seed) ? [name] : [])).flat(),
    );
    expect(refused).toEqual([]);
  });

  it.each([
    [[3.75, 3.96, 4.1, 4.6, 4.88, 5.48, 6.54, 7.72, 9.35]],
    [[3.16, 3.24, 3.24, 3.42, 3.54, 3.86, 4.34, 4.92, 5.73]],
    [doublings(8, 2048).map((n) => (2 * log(n) + 4 + Math.sqrt(n)) / log(n))],
  ])("refuses a square root that only begins to show under a log: %j", (ratios) => {
    const readings = doublings(8, 2048).map((size, rung) => ({
      size,
      steps: ratios[rung] * log(size),
      referenceSteps: 0,
      bound: log(size),
    }));
    expect(findExcess(readings, 1)).toBeDefined();
  });

  it("passes a flat curve with a quarter of scatter on every rung, as a randomised selection has", () => {
    const random = new Random("selection");
    const curve = () =>
      SIZES.map((size) => ({ size, steps: size * Math.exp(random.gaussian() / 4), referenceSteps: 0, bound: size }));
    expect(Array.from({ length: 20_000 }, curve).filter((readings) => findExcess(readings, 0))).toEqual([]);
  });

  it("excuses what the reference does too", () => {
    const readings = SIZES.map((size) => ({
      size,
      steps: 5 * size * log(size),
      referenceSteps: size * log(size),
      bound: size,
    }));
    expect(findExcess(readings, 0)).toBeUndefined();
  });
});

it("doesn't hold a reference's jump and decline against a flat curve", () => {
  const readings = SIZES.map((size) => ({
    size,
    steps: size,
    referenceSteps: size * (size < 512 ? 1 : 2 - log(size) / 18),
    bound: size,
  }));
  expect(findExcess(readings, 0)).toBeUndefined();
});

describe("growth classes", () => {
  const name = (steps) =>
    nameGrowth(
      SIZES.map((size) => ({ size, steps: steps(size) })),
      "n",
    );

  it("are named where the data fits one", () => {
    expect(name((n) => 3 * n * n + 50 * n)).toBe("n²");
    expect(name((n) => n * log(n) + 12 * n)).toBe("n log n");
    expect(name((n) => log(n) ** 2)).toBe("log² n");
    expect(name((n) => 2 * Math.sqrt(n) + 3)).toBe("√n");
  });

  it("are not named otherwise", () => {
    expect(name((n) => n ** 1.8)).toBeUndefined();
    expect(name((n) => (n < 20_000 ? n : 10 * n))).toBeUndefined();
  });
});

describe("formulas", () => {
  it.each([
    ["n log n", 16 * 4, 1],
    ["(n + k) log n", 19 * 4, 1],
    ["k^2 n log² n", 9 * 16 * 16, 2],
    ["√n + k", 7, 0],
    ["n^(1 - 1/d) + k", 7, 0],
    ["log log n", 2, 1],
    ["n log one", 16, 1],
  ])("%s", (text, value, logPower) => {
    const formula = parseFormula(text);
    expect([formula.value({ n: 16, k: 3, d: 2, one: 1 }), formula.logPower]).toEqual([value, logPower]);
  });

  it.each([
    ["O(n)", /no O/],
    ["n log", /ends too early/],
    ["(n", /closing bracket/],
    ["n!", /unexpected "!"/],
  ])("refuses %s", (text, reason) => expect(() => parseFormula(text)).toThrow(reason));

  it("are shown as people write them", () => expect(showFormula("sqrt(n) + n^2 log^3 n")).toBe("√n + n² log³ n"));
});
