import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { differenceOf } from "../../checkers/kit/compare.ts";
import { decodeText } from "../../server/model/text/decode.ts";
import { readFlags } from "../../server/problems/icpc/flags.ts";
import { hasShared, SHARED } from "./support.ts";

const accepts = (output, answer, flags = "") =>
  !differenceOf(output, answer, readFlags(flags.split(/\s+/).filter(Boolean)).comparison);

test.skipIf(!hasShared)("all 24 conformance cases of problemtools agree", () => {
  const folder = join(SHARED, "default-validator");
  const cases = readdirSync(folder).filter((name) => name.startsWith("test_"));
  expect(cases).toHaveLength(24);
  for (const name of cases) {
    const text = (file) =>
      existsSync(join(folder, name, file)) ? decodeText(readFileSync(join(folder, name, file))) : "";
    const code = accepts(text("user.out"), text("judge.ans"), text("args.txt")) ? 42 : 43;
    expect(code, name).toBe(Number(text("expected_exit_code.txt")));
  }
});

test.each([
  ["1.0", "1", "", false],
  ["-0", "0", "", false],
  ["É", "é", "", false],
  ["a\u00a0b", "a b", "", false],
  ["\n YES\v\f\r\n", "yes", "", true],
  ["a", "a\n", "space_change_sensitive", false],
  ["+.5e1 5. -0", "5 5 0", "float_tolerance 0", true],
  ["0x10", "16", "float_tolerance 1", false],
  ["NaN", "1", "float_tolerance 1e308", false],
  ["INF", "inf", "float_tolerance 1", true],
  ["1001 0.1", "1000 0", "float_relative_tolerance 1e-3 float_absolute_tolerance 0.1", true],
  ["1.5", "1", "float_tolerance 1 float_tolerance 0.1", false],
])("%j against %j with %j is %s", (output, answer, flags, accepted) => {
  expect(accepts(output, answer, flags)).toBe(accepted);
});

test("on any two texts it agrees with splitting them into tokens", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "A", "1", " ", "\n", "\0"), maxLength: 5 });
  const tokens = (each) => each.toLowerCase().split(/\s+/).filter(Boolean).join();
  fc.assert(
    fc.property(text, text, (a, b) => {
      expect(accepts(a, b)).toBe(tokens(a) === tokens(b));
      expect(accepts(a, b, "space_change_sensitive")).toBe(a.toLowerCase() === b.toLowerCase());
    }),
    { seed: 9, numRuns: 2000 },
  );
});

test("any flags give a usable comparison, or a fault", () => {
  const flag = fc.constantFrom(
    "float_tolerance",
    "float_absolute_tolerance",
    "case_sensitive",
    "1e-6",
    "-1",
    "x",
    "",
    "__proto__",
  );
  fc.assert(
    fc.property(fc.array(flag), (flags) => {
      const { comparison, faults } = readFlags(flags);
      expect([undefined, 1e-6]).toContain(comparison.absoluteTolerance);
      if (flags.some((each) => ["x", "-1", "__proto__"].includes(each))) expect(faults).not.toEqual([]);
    }),
    { seed: 9, numRuns: 300 },
  );
});
