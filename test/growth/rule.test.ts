import { describe, expect, it } from "vitest";
import { doublings, Random } from "../../generators/random.ts";
import { nameGrowth } from "../../server/judge/growth/classes.ts";
import { judgeWithEvidence } from "../../server/judge/growth/evidence.ts";
import { parseFormula, showFormula } from "../../server/model/formula.ts";

const log = Math.log2;
const SIZES = doublings(2 ** 7, 2 ** 16);

/**
 * Judges made-up steps on one ladder. `noise` is the relative deviation at the bottom rung, which fades as a randomised
 * algorithm's does. With `lines`, the steps are the sum of some lines' own.
 */
async function judged(bound, steps, options = {}) {
  const {
    noise = 0,
    seed = 0,
    sizes = SIZES,
    largest = 16 * sizes.at(-1),
    reference,
    lines,
    allowance = Infinity,
  } = options;
  const { scatter = (random, size) => 1 + (noise * random.gaussian() * 7) / log(size) } = options;
  const random = new Random(`${seed}`);
  const ladder = { name: "made-up", description: "made-up inputs", letter: "n", sizes, largest, hostile: [] };
  const formula = parseFormula(bound);
  const asked = [];
  function resultOf(size) {
    const total = formula.value({ n: size, k: 20 });
    const partsOf = (count) => ({ solve: { steps: count, first: count } });
    const test = {
      size,
      oversized: size > sizes.at(-1),
      parameters: { n: size },
      bounds: { solve: { total, calls: 1 } },
      reference: { steps: 0, parts: partsOf(reference?.(size) ?? total) },
    };
    return { test, parts: partsOf(steps(size) * scatter(random, size)) };
  }
  const extra = {
    allowance,
    async measure(_ladder, size) {
      asked.push(size);
      return resultOf(size);
    },
    profile: async ({ size }) =>
      lines?.map((stepsOf, index) => ({ part: "solve", line: index + 1, steps: stepsOf(size) })),
  };
  const run = {
    ladder,
    formulas: { solve: bound },
    results: sizes.map(resultOf),
    overhead: 0,
    allowsReferenceRise: true,
  };
  const [{ standing, line }] = await judgeWithEvidence([run], extra);
  return { standing, line, asked };
}

const isRefused = async (...args) => (await judged(...args)).standing === "over";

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
  ["a dear search beside cheap reporting", "log n + k", (n) => 40 * log(n) + 20],
  ["leaves of 128 that are scanned", "sqrt(n)", (n) => (n < 128 ? n : Math.min(n, 4 * Math.sqrt(128 * n) - 384))],
  ["a constant that is approached very slowly", "n", (n) => n * (1 - 1.5 * n ** -0.16)],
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
  const ladders = [{}, { largest: 2 ** 16 }, { sizes: doublings(2 ** 5, 2 ** 13) }];

  it.each(HONEST)("passes %s", async (_, bound, steps) => {
    for (const options of ladders) expect(await isRefused(bound, steps, options), JSON.stringify(options)).toBe(false);
  });

  it.each(SLOW)("refuses %s, with higher rungs or without", async (_, bound, steps) => {
    for (const options of ladders.slice(0, 2)) expect(await isRefused(bound, steps, options)).toBe(true);
  });

  it.each([0.003, 0.01, 0.03, 0.08])("passes honest curves with %f noise", async (noise) => {
    const refused = [];
    for (const [name, bound, steps] of HONEST) {
      for (let seed = 0; seed < 500; seed++) {
        if (await isRefused(bound, steps, { ...ladders[seed % 3], noise, seed })) refused.push(`${name} ${seed}`);
      }
    }
    expect(refused).toEqual([]);
  });

  it.each(SLOW.slice(0, 4))("refuses %s under 1%% of noise, nine times in ten", async (_, bound, steps) => {
    let refused = 0;
    for (let seed = 0; seed < 100; seed++) refused += Number(await isRefused(bound, steps, { noise: 0.01, seed }));
    expect(refused).toBeGreaterThanOrEqual(90);
  });

  it.each([
    [[3.75, 3.96, 4.1, 4.6, 4.88, 5.48, 6.54, 7.72, 9.35]],
    [[3.16, 3.24, 3.24, 3.42, 3.54, 3.86, 4.34, 4.92, 5.73]],
    [doublings(8, 2048).map((n) => (2 * log(n) + 4 + Math.sqrt(n)) / log(n))],
  ])("refuses a square root that only begins to show under a log: %j", async (ratios) => {
    const steps = (n) => ratios[log(n) - 3] * log(n);
    expect(await isRefused("log n", steps, { sizes: doublings(8, 2048), largest: 2048 })).toBe(true);
  });

  it("passes a flat curve with a quarter of scatter on every rung, as a randomised selection has", async () => {
    const scatter = (random) => Math.exp(random.gaussian() / 4);
    const refused = [];
    for (let seed = 0; seed < 20_000; seed++) {
      if (await isRefused("n", (n) => n, { ...ladders[seed % 3], scatter, seed })) refused.push(seed);
    }
    expect(refused).toEqual([]);
  });

  it("excuses what the reference does too", async () => {
    expect(await isRefused("n", (n) => 5 * n * log(n), { reference: (n) => n * log(n) })).toBe(false);
  });

  it("doesn't hold a reference's jump and decline against a flat curve", async () => {
    expect(await isRefused("n", (n) => n, { reference: (n) => n * (n < 512 ? 1 : 2 - log(n) / 18) })).toBe(false);
  });

  it("doesn't let a reference's noise excuse a log factor", async () => {
    const reference = (n) => n * (1 + 0.3 * Math.sin(2.5 * log(n)));
    expect(await isRefused("n", (n) => n * log(n), { reference })).toBe(true);
  });
});

describe("extra evidence", () => {
  it.each([
    ["flat", "n", (n) => 7 * n],
    ["falling", "n log n", (n) => n],
    ["plainly levelling off", "n log n", (n) => n * log(n / 32)],
  ])("is not asked of a curve that is %s", async (_, bound, steps) => {
    expect(await judged(bound, steps)).toEqual({ standing: "within", asked: [] });
  });

  it("is not asked of a clean log factor from the bottom to the top", async () => {
    expect(await judged("n", (n) => n * (log(n) + 8))).toEqual({ standing: "over", asked: [] });
  });

  it("acquits a curve that rises ever faster up to the top, and levels off above it", async () => {
    const steps = (n) => Math.min(n * n, 2 ** 16 * n);
    expect(await isRefused("n", steps, { largest: 2 ** 16 })).toBe(true);
    expect(await isRefused("n", steps)).toBe(false);
  });

  it("acquits a quadratic method that gives way to another just above the top", async () => {
    const ratios = [22.6, 20.8, 19.7, 19.5, 19.3, 19.9, 21.6, 24.4, 29, 48.4, 47.7, 46.5, 46.9];
    const steps = (n) => ratios[log(n) - 4] * n * log(n);
    expect(await isRefused("n log n", steps, { sizes: doublings(16, 4096) })).toBe(false);
  });

  it("stays within its allowance, and then the doubt goes to the student", async () => {
    const { standing, asked } = await judged("n", (n) => n * (log(n) + 30), { noise: 0.1, allowance: 2e7 });
    expect([standing, asked]).toEqual(["undecided", [2 ** 17, 2 ** 18]]);
  });

  it("finds a log factor that the rest of the work hides, and names its line", async () => {
    const lines = [(n) => 90 * n, (n) => n * log(n)];
    const steps = (n) => lines[0](n) + lines[1](n);
    expect(await isRefused("n", steps)).toBe(false);
    expect(await judged("n", steps, { lines })).toMatchObject({ standing: "over", line: 2 });
  });

  it.each([
    [[1.98, 1.76, 1.58, 1.43, 1.85, 2.01, 2.23, 2.49, 2.78, 3.05, 3.32, 3.57, 3.79, 4]],
    [[8.47, 9.89, 11.1, 12.3, 13.1, 14.3, 15, 15.7, 16.3, 16.9, 17.4]],
  ])("acquits the measured curve of an honest sort: %j", async (ratios) => {
    const steps = (n) => ratios[log(n) - 7] * n * log(n);
    expect(await isRefused("n log n", steps, { largest: 2 ** (6 + ratios.length) })).toBe(false);
  });

  it("doesn't blame the line of a late phase", async () => {
    const lines = [(n) => n * log(n), (n) => 3 * n * Math.max(0, log(n / 4096))];
    expect(await isRefused("n log n", (n) => lines[0](n) + lines[1](n), { lines, noise: 0.02 })).toBe(false);
  });
});

describe("growth classes", () => {
  const name = (steps, bound = "1", standing = "over") =>
    nameGrowth(
      SIZES.map((size) => ({ size, steps: steps(size) })),
      "n",
      bound,
      standing,
    );

  it("are named where the data fits one", () => {
    expect(name((n) => 3 * n * n + 50 * n)).toBe("n²");
    expect(name((n) => n * log(n) + 12 * n)).toBe("n log n");
    expect(name((n) => log(n) ** 2)).toBe("log² n");
    expect(name((n) => 2 * Math.sqrt(n) + 3)).toBe("√n");
  });

  it("are not named against the curve's standing, or under a bound with other letters", () => {
    const square = (n) => n * n;
    expect(name(square, "n^2 log n", "within")).toBe("n²");
    expect(name(square, "n log n", "within")).toBeUndefined();
    expect(name(square, "n log n", "undecided")).toBeUndefined();
    expect(name(square, "n^2", "over")).toBeUndefined();
    expect(name(square, "1 + flips", "over")).toBeUndefined();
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
